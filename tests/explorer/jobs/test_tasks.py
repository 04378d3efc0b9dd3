from dataclasses import replace

from explorer.jobs import inside
from explorer.jobs.tasks import perform_as_job
from explorer.samples import samples
from explorer.tasks import Progress, Task
from ftgs import Edge


def test_progress_is_in_the_users_units():
    instance = samples()["nested-sets"].instance
    tenths = replace(instance, edges=[Edge(e.source, e.target, e.cost / 10) for e in instance.edges])
    result = perform_as_job(Task(tenths, "exact")).result
    assert inside.unsent.pop() == Progress(result.cost, result.lower_bound)


def test_the_order_of_the_groups_makes_another_task():
    instance = samples()["nested-sets"].instance
    task, copy = Task(instance), Task(replace(instance))
    turned = Task(replace(instance, groups=dict(reversed(instance.groups.items()))))
    assert (task.same(copy), task.digest() == copy.digest()) == (True, True)
    assert (task.same(turned), task.digest() == turned.digest()) == (False, False)
