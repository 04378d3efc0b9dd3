"""For each kind of step, the phrases in which it has figures, and how to compute them again.

In a phrase, # is a figure, #* is the rest of the sentence's figures in rising order, and … is any words.
Its function takes a `Shown`. A figure comes from the picture and the instance where they hold it, and
otherwise, as an LP's value does, from the event.
"""

import math

import networkx as nx

from ftgs.subroutines.harmonic import harmonic

CONSTANTS = (
    r"2-connect|1/[θφ]|2Λ/p|starts at 0|below 0|send 2 to|of its 2|only 1 of|Figure \d"
    r"|(and )?[\d,]+ (more|others)\b(?! edges| terminals)|(?<= )\(\d\)"  # shortened lists, and parallel edges
)


def bound(s):
    return s.units(s.event.bound)


def spent(s):
    return s.change


def saved(s):
    return -s.change


def total(s):
    return s.cost


def duals(s):
    return sum(s.duals().values())


def rise(s):
    (amount,) = {round(y - s.before.duals()[n], 9) for n, y in s.duals().items() if n in s.active()}
    return amount


def edge_cost(s):
    (edge,) = s.marked("edge", "focus") or [None]
    if edge is None:
        return 0
    assert math.isclose(s.value("edge", "paid", edge), s.instance.edges[edge].cost, abs_tol=1e-9)
    return s.instance.edges[edge].cost


def added_to_tree(s):
    return s.cost - s.cost_of(s.marked("edge", "tree")), duals(s)


def payers(s):
    u, v = s.ends(s.event.edge)
    return sorted(y for n, y in s.duals().items() if y > 1e-9 and (u in s.members(n)) != (v in s.members(n)))


def spider_price(s, place=0):
    """Terminals are paid for from the start, before T reaches them."""
    spider, problem = s.event.best[place], s.trace.problem
    free = problem.vertices_of(s.H) if s.kind != "TreesJoined" else problem.vertices_of(s.H) | terminals(s)
    ends = problem.vertices_of(spider.edges) - free
    return s.units(
        sum(problem.edge_cost[e] for e in spider.edges) + sum(problem.vertex_cost[v] for v in ends)
    )


def terminals(s):
    heavy = s.trace.result.algorithm == "lp-rounding"
    return set(s.last("HeavyMembers").event.vertices if heavy else s.trace.problem.terminals)


def spider_rate(s, place=0):
    return spider_price(s, place) / len(s.event.best[place].legs)


def legs(s):
    return [s.units(leg.length) for leg in s.event.best[0].legs]


def density(s, offer):
    profits = s.last("ProfitsCounted").event.profits
    cost, profit = s.price(offer.edges), sum(profits[helper] for helper in offer.helpers)
    return cost, profit, cost / profit


def top_profit(s):
    return max(sum(helper in need.helpers for need in s.event.needs) for helper in s.event.profits)


def budget(s):
    return s.units(s.last("GuessChosen").event.guess.budget)


def p(s):
    return math.ceil(len(s.last("PhaseStarted").event.groups) / 4)


def tree_price(s):
    return s.price(s.event.tree.edges)


def tree_count(s):
    reached = s.trace.problem.vertices_of(s.event.tree.edges)
    return sum(n for vertex, n in s.last("TerminalsWeighed").event.weights.items() if vertex in reached)


def links_drawn(s):
    return sum(map(float, s.marks["link", "note"].values()))


def records(s):
    return {step.step["event"] for step in s.earlier("RecordBroken") if step.event is not s.event}


def best_so_far(s):
    earlier = (step for step in s.earlier("RecordBroken") if step.event is not s.event)
    return next(earlier, s.last("GroupsServed")).cost


def shares_of_lp(s):
    event, problem = (s if s.kind == "SharesFound" else s.last("SharesFound")).event, s.trace.problem
    on_vertices = (problem.vertex_cost[v] * x for v, x in event.shares.vertices.items() if v != problem.root)
    on_edges = (problem.edge_cost[edge] * x for edge, x in event.shares.edges.items())
    return s.units(sum(on_edges) + sum(on_vertices)) + s.cost_of([])


def failures(s):
    cores = s.event.cores if s.kind == "MoatsStarted" else [chain.core for chain in s.event.chains]
    return len({(core.cut_vertex, core.bridge) for core in cores})


def y_values(y):
    return sorted({share for share in y.values() if share}, reverse=True)


def lp_y(s):
    return y_values(s.event.y if s.kind == "LpSolved" else s.event.shares.y)


def blockers(s):
    return len(next(need for need in s.event.needs if need.group in s.marked("group", "focus")).blockers)


def above(s):
    """The edges of T between the LCA and the root."""
    tree, root = s.graph(s.H), s.instance.index[s.instance.root]
    (path,) = nx.all_simple_edge_paths(tree, s.trace.problem.stands_for[s.event.lca], root)
    return {edge for *_, edge in path}


def tight(s):
    paid = s.marked("edge", "paid")
    return {
        e for e in paid if math.isclose(s.value("edge", "paid", e), s.instance.edges[e].cost, abs_tol=1e-9)
    }


def newly_paid(s):
    problem = s.trace.problem
    new = (
        problem.vertices_of(s.H)
        - problem.vertices_of(s.before.H)
        - (terminals(s) if s.kind == "TreesJoined" else set())
    )
    return [vertex for vertex in new if problem.vertex_cost[vertex]]


def leaving_share(s):
    (cut,) = map(s.members, s.active())
    crossing = (edge for edge in s.marked("edge", "share") if len(cut.intersection(s.ends(edge))) == 1)
    return sum(s.marks["edge", "share"][edge] for edge in crossing)


FIGURES = {
    "Start": {"Each of the # groups": lambda s: len(s.instance.groups)},
    "Finished": {
        "these # edges … a cost of #": lambda s: (len(s.H), s.cost),
        "down from # before": lambda s: s.last("PruningStarted").cost,
    },
    # Steiner trees
    "TreeStarted": {
        "joins the # terminal": lambda s: len({m for g in s.instance.groups.values() for m in g})
    },
    "LinksFound": {"gives # link": lambda s: len(s.event.links)},
    "LinkTaken": {"at length #": lambda s: s.units(s.event.link.length)},
    "TreeBuilt": {
        "has # edge… and costs #": lambda s: (len(s.H), s.cost),
        "less than #": lambda s: s.units(s.event.lower_bound),
        "at most # times": lambda s: s.event.ratio,
    },
    "ForestPlanted TreesJoined": {"leaves # tree": lambda s: len(s.marked("set", "style"))},
    "DistancesSpanned": {"of length #": links_drawn},
    "LossContracted": {"from # to #": lambda s: (links_drawn(s.before.before), links_drawn(s))},
    "StarsRated": {
        "costs # and replaces links worth #: a gain of #": lambda s: map(
            s.units, (cost := sum(s.event.best[0].legs), worth := s.event.best[0].saving, worth - cost)
        ),
        "legs cost # + # + #": lambda s: map(s.units, s.event.best[0].legs),
        "shortest leg, #": lambda s: s.units(min(s.event.best[0].legs)),
        "Gain/loss = # … among # stars": lambda s: (
            s.event.best[0].gain / min(s.event.best[0].legs),
            s.event.gaining,
        ),
    },
    "CentresSpanned": {"and # centre": lambda s: len(s.marked("vertex", "centre"))},
    # Duals
    "LcaFound": {"any of the # edges": lambda s: len(s.marked("edge", "endangered") & above(s))},
    "FamilyDefined": {"has # subtree": lambda s: len(s.marked("edge", "endangered"))},
    "CoresFound MoatsStarted": {"the # minimal": lambda s: len(s.active())},
    "EdgeTightened MoatsGrown": {
        "rise by #": rise,
        "rises by #": rise,
        "cost of #": edge_cost,
        "# more edges are tight": lambda s: len(tight(s) - tight(s.before) - {s.event.edge}),
    },
    "EdgeTightened": {"That is #* from": payers},
    "EdgeBought TightEdgeBought": {"# … still grow": lambda s: len(s.active())},
    "FamilyCovered": {"sum to #": duals},
    "EdgeDeleted EdgeReviewed PartDropped": {"save #": saved},
    "CoverFinished MoatsFinished": {"T cost #, at most twice the duals' sum of #": added_to_tree},
    # Spiders
    "CoresSurveyed MoatsStarted SpiderChosen": {"are # cores": lambda s: len(s.active())},
    "MoatsStarted SpiderChosen": {"behind # ": failures},
    "SpidersRated TreesJoined SpiderChosen": {
        "It costs #": spider_price,
        "or # per": spider_rate,
        "next best costs #": lambda s: spider_rate(s, 1),
        "joins # ": lambda s: len(legs(s)),
        "centre costs #": lambda s: spider_price(s) - sum(legs(s)),
        "legs #*": lambda s: sorted(legs(s)) if len(legs(s)) <= 5 else sum(legs(s)),
        "legs cost #*": lambda s: sorted(legs(s)) if len(legs(s)) <= 5 else sum(legs(s)),
    },
    "SpidersRated": {"OPT ≥ #": bound},
    "SpiderBought TreesJoined SpiderChosen": {
        "for #": lambda s: spider_price(s.before),
        "# edges": lambda s: len(s.H - s.before.H),
        "# vertices": lambda s: len(newly_paid(s)),
    },
    "SpiderBought": {
        "puts # bridges": lambda s: len(
            s.before.marked("edge", "endangered") - s.marked("edge", "endangered")
        )
    },
    "SpiderBought SpiderChosen": {"leaves # core": lambda s: s.event.cores_left},
    "SpidersFinished": {
        "took # spider…, for #": lambda s: (len(list(s.earlier("SpiderBought"))), added_to_tree(s)[0]),
        "From # core… # × harmonic(#) = #": lambda s: (
            cores := len(list(s.earlier("CoresSurveyed"))[-1].active()),
            2,
            cores,
            2 * harmonic(cores),
        ),
    },
    # Density
    "HelpersFound": {
        "# bridges block": blockers,
        "# cut vertices block": blockers,
        "# groups are blocked": lambda s: len(s.event.needs),
    },
    "ProfitsCounted": {"That is # for": top_profit, "largest is #": top_profit},
    "LpSolved TreeLpSolved": {
        "pays # for": lambda s: s.units(s.event.value),
        "y to # positive values, up to #": lambda s: (len(lp_y(s)), lp_y(s)[0]),
        "y to #* at": lambda s: sorted(lp_y(s)),
    },
    "ThresholdChosen TerminalsKept": {
        "profit of #": lambda s: sum(
            s.last("ProfitsCounted").event.profits[v] for v in s.event.chosen.vertices
        ),
        "θ = #": lambda s: (
            max(level.threshold * level.weight for level in s.event.levels) / s.event.chosen.weight
        ),
        "Of # thresholds": lambda s: len(lp_y(s.before)),
    },
    "EdgesRounded": {"there to …#": lambda s: min(s.event.x[edge] for edge in s.event.edges)},
    "DualsGrown HelpersCovered": {
        "for #": lambda s: s.price(s.event.edges),
        "sum of #": lambda s: s.units(s.event.total),
        "With # core… at most # times": lambda s: (s.event.cores, s.event.ratio),
    },
    "OffersCompared": {
        "with # edge": lambda s: len(s.marked("edge", "candidate")),
        "density # ÷ # = #": lambda s: density(s, s.event.best[0]),
        ": # flow": lambda s: len(s.last("ProfitsCounted").event.profits),
    },
    "OfferChallenged": {
        "density # ÷ # = #": lambda s: density(s, s.event.better),
        "cost − # ×": lambda s: density(s, s.event.held)[2],
    },
    "Round": {
        "with # edge": lambda s: len(s.marked("edge", "candidate")),
        "cost # ÷ profit # = #": lambda s: density(s, s.event.purchase.offer),
        "within # times": lambda s: s.event.purchase.ratio,
        "at least #": bound,
        "for #": spent,
        "at # each": lambda s: s.change / len(s.event.served),
        "# bridges no longer": lambda s: len(s.event.bypassed),
        "# cut vertices no longer": lambda s: len(s.event.bypassed),
    },
    # Twin pairs
    "OptimumBracketed": {
        "to the # paid": total,
        "at least #, and # is": lambda s: (s.units(s.event.low), s.units(s.event.high)),
    },
    "GuessTried": {
        "With … = #": lambda s: s.units(s.event.budget),
        "phase # gets": lambda s: s.event.phases,
        "after # phase…, for #": lambda s: (s.event.phases, s.cost_of(s.event.edges)),
        "less than #": bound,
    },
    "GuessChosen": {
        "= # … at #": lambda s: (
            s.units(s.event.guess.budget),
            min(s.cost_of(t.event.edges) for t in s.earlier("GuessTried") if not t.event.left),
        )
    },
    "PhaseStarted": {
        "Phase # must serve # of #": lambda s: (
            1 + len(list(s.earlier("PhaseStarted"))),
            math.ceil(len(s.event.groups) / 2),
            len(s.event.groups),
        ),
        "aiming for p = #": lambda s: math.ceil(len(s.event.groups) / 4),
        "q′ = #, p = ⌈#⌉": lambda s: (len(s.event.groups), len(s.event.groups) / 4),
    },
    "TerminalsWeighed": {"count is #": lambda s: sum(s.event.weights.values())},
    "PrizesSet": {
        "prize of #": lambda s: 2 * budget(s) / p(s),
        "= # × #": lambda s: (2, budget(s) / p(s)),
    },
    "MoatsMet MoatStopped": {"At time #": lambda s: s.step["clock"], "(cost #)": edge_cost},
    "ForestPruned PathsTried KeptJoined CheapestPTreeFound": {
        "Drop # needless": lambda s: len(s.event.dropped),
        "as #": tree_count,
        "for #": tree_price,
        "at least # terminal": p,
        "reaches # terminal": p,
        "That is # for each … within # ×": lambda s: (tree_price(s) / tree_count(s), s.event.tree.ratio),
    },
    "PathsTried TreeLpSolved": {"/p = #": lambda s: budget(s) / p(s)},
    "TooFewInReach": {"counts #": lambda s: s.event.weight},
    "BranchAdded": {
        "# missing terminal… for #": lambda s: (s.event.best[0].gain, s.units(s.event.best[0].cost)),
        "now has #": lambda s: s.event.weight,
    },
    "TreeTaken": {"… for #.": lambda s: s.change},
    "TreeRefused": {
        "for #: too": lambda s: s.price(s.marked("edge", "rejected")),
        "for #.": lambda s: s.price(s.marked("edge", "rejected")),
        "at most # of": lambda s: p(s) - 1,
    },
    "TreeTaken TreeRefused": {
        "allows # for # terminal": lambda s: (s.units(s.event.tree.limit), tree_count(s))
    },
    "TerminalsWeighed TooFewInReach BranchAdded TreeTaken TreeRefused": {"p = #": p, "Λ = #": budget},
    "PhaseEnded": {
        "Phase # has … for #": lambda s: (
            len(list(s.earlier("PhaseStarted"))),
            s.cost - s.last("PhaseStarted").cost,
        )
    },
    "GroupsSplit": {
        "θ = #": lambda s: round(s.event.threshold, 2),
        "N = #, the threshold is θ = √N / log₂ N = #": lambda s: (
            n := s.event.total,
            round(math.sqrt(n) / math.log2(n), 2),
        ),
    },
    # LP rounding
    "SharesFound Rounded": {"L = #": shares_of_lp, "LP's #": shares_of_lp, "less than #": bound},
    "HeavyMembers": {
        "makes # heavy": lambda s: len(s.marked("vertex", "candidate")),
        "θ = #": lambda s: s.event.least_supply,
        "keeps # members": lambda s: len(s.trace.problem.own_vertices(s.event.kept[s.named("group")[0]])),
        "they send #": lambda s: sum(s.event.kept[s.named("group")[0]].values()),
        "sends #": lambda s: sum(s.event.kept[s.named("group")[0]].values()),
        "taken send # + j/#": lambda s: (1, len(s.trace.problem.groups[s.named("group")[0]])),
    },
    "HeavyMembersJoined": {"with # edge…, for #": lambda s: (len(s.H), s.cost)},
    "TargetChosen": {
        "carry # to": lambda s: max(s.event.detours.values()),
        "they carry #* from": lambda s: sorted(s.event.detours.values())[:-1],
    },
    "Targets": {
        "the # targets": lambda s: len(s.marked("vertex", "helper")),
        "φ = #": lambda s: s.event.margin,
    },
    "Rounded": {"solution for #": total, "ratio of #": lambda s: s.event.ratio},
    # Flows and searches
    "GroupsPriced": {
        "costs #.": lambda s: s.units(max(paths.cost for paths in s.event.paths)),
        "root adds #": total,
    },
    "GroupsPriced GroupsServed": {"less than #": lambda s: s.step["bound"]},
    "GroupRouted FlowBought": {
        "for #": spent,
        "has # of their # edges": lambda s: (len(s.H & set(s.event.paths.edges)), len(s.event.paths.edges)),
        "is # less": lambda s: s.units(s.last("GroupsPriced").event.paths[s.event.group].cost) - s.change,
    },
    "GroupsServed": {
        "All # groups are served, for #": lambda s: (len(s.instance.groups), s.cost),
        "H costs #": total,
        "saved #": lambda s: (
            s.units(sum(paths.cost for paths in s.last("GroupsPriced").event.paths))
            - (s.cost - s.cost_of([]))
        ),
    },
    "RecordBroken": {
        "ove # ": lambda s: s.event.number,
        "worth #": saved,
        "saves #": saved,
        "for #": spent,
        "costs #": total,
        "beats #": best_so_far,
        "is # less": lambda s: best_so_far(s) - s.cost,
    },
    "SearchEnded": {
        "other # move": lambda s: s.event.made - s.last("RecordBroken").event.number,
        "None of # moves": lambda s: s.event.made,
        "The cost # meets": total,
        "# record… from # down to #": lambda s: (len(records(s)), s.last("GroupsServed").cost, s.cost),
    },
    "Improved": {"cost #, down from #": lambda s: (s.cost, s.before.cost)},
    "RelaxationSolved CaseSplit CaseClosed BoundRaised ProofEnded": {
        "With # cut": lambda s: s.event.cuts,
        "go below #": total,
        "proves just #, less than the known #": lambda s: (s.units(s.event.floor), s.step["bound"]),
        "costs less than #": lambda s: s.step["bound"],
        "at most # above": lambda s: s.cost - s.step["bound"],
        "only # there": leaving_share,
        "In case #": lambda s: s.event.number,
        "case # for yes, case # for no": lambda s: (s.event.yes, s.event.no),
        "answers #": lambda s: round(s.event.value, 2),
        "at least #, below H's #": lambda s: (s.units(s.event.floor), s.cost),
        "reaches #": total,
        "After # case": lambda s: s.event.examined,
        "of the # still open is #": lambda s: (s.event.waiting, s.step["bound"]),
        "could cost less than #": total,
        "H at #": total,
    },
    "BoundStrengthened": {"less than #": bound},
    # Pruning
    "PruningStarted": {"has # edge… and costs #": lambda s: (len(s.H), s.cost)},
    "PartDropped PartKept": {"its # edge": lambda s: len(s.event.part.edges)},
    "PruningFinished": {
        "dropped # edge": lambda s: len(s.last("PruningStarted").H - s.H),
        "from # to #": lambda s: (s.last("PruningStarted").cost, s.cost),
        "stays #": total,
    },
}
