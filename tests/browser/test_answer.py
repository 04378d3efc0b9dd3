import ftgs
from explorer.exports.answer import answer_csv
from explorer.samples import samples
from tests.support.editing import open_menu


def test_save_gives_the_answer_on_screen_as_a_table(app):
    instance = next(iter(samples().values())).instance
    open_menu(app, "Save")
    with app.expect_download() as saving:
        app.get_by_role("button", name="The answer").click()
    assert saving.value.suggested_filename.endswith("-answer.csv")
    assert saving.value.path().read_bytes().decode() == answer_csv(instance, ftgs.solve(instance).edges)
