"""A run as a LaTeX document: one step as a TikZ figure, or every step as a Beamer frame."""

from collections.abc import Iterator

from explorer.exports.graph import Document, Graph
from explorer.exports.narration import narration, plain, pseudocode
from explorer.exports.placement import Placement
from explorer.exports.scene import Scene, scenes, shown_steps
from explorer.exports.styles import preamble
from explorer.exports.tikz import Drawing, key
from ftgs import InputError

# Vertices and edges together. More in one picture exhaust TeX's memory; more in a deck take many minutes.
_LARGEST_FIGURE, LARGEST_FRAME, _LARGEST_DECK = 5_000, 1_500, 40_000
FRAME_PICTURE = 103, 67, 0.17
"""The width and the height of a frame's picture, and the length of a pixel, in millimetres."""

_FIGURE = r"""\documentclass{article}
\usepackage[paperwidth=160mm, paperheight=135mm, margin=5mm]{geometry}
%s
\pagestyle{empty}
\setlength{\parindent}{0pt}
\begin{document}
\sffamily\color{ftgs-ink}\raggedright
\vbox to 0pt{
%s\par\smallskip
\ftgslow{27mm}{\parbox[b]{150mm}{\raggedright
{\scriptsize\color{ftgs-quiet}%s\par}\medskip
%s}}\par
\vss}
\end{document}
"""
_DECK = r"""\documentclass[aspectratio=169]{beamer}
%s
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=4mm, text margin right=4mm}
\setbeamercolor{structure}{fg=ftgs-accent}
\setbeamercolor{normal text}{fg=ftgs-ink}
\setbeamerfont{frametitle}{size=\large, series=\bfseries}
%% Text that takes up a least height, so that what follows stays in place from frame to frame.
\newcommand{\ftgsatleast}[2]{\setbox0\vbox{#2\par}\ifdim\ht0<#1\vbox to #1{\unvbox0\vfil}\else\box0\fi}
\begin{document}
%s
\end{document}
"""
_FRAME = r"""
\begin{frame}[t]{%s\hskip 0pt plus 1filll{\mdseries\scriptsize\color{ftgs-quiet}%s}}
\begin{minipage}[t][74mm][t]{103mm}\vspace{0pt}\raggedright
%s\par
\ftgsnarrow{103mm}{\fontsize{6.5}{9}\selectfont\color{ftgs-quiet}%s}\par\vss
\end{minipage}\hfill
\begin{minipage}[t]{46mm}\vspace{1mm}\ftgslow{73mm}{\parbox[b]{46mm}{\raggedright
\ftgsatleast{39mm}{\small %s}\par\medskip
{\fontsize{6.3}{8.3}\selectfont\color{ftgs-quiet}%s\par}}}
\end{minipage}
\end{frame}"""


def one_step(run: Document, index: int) -> str:
    """A page with the picture of a step, its key and its sentence."""
    if size_of(run) > _LARGEST_FIGURE:
        raise InputError(
            f"LaTeX can draw {_LARGEST_FIGURE:,} vertices and edges, and this graph has {size_of(run):,}. "
            "Write RUN.html instead, and save the picture there as SVG."
        )
    drawing, (scene,) = _drawn(run, [index], 150, 96, 0.2)
    return _FIGURE % (preamble(), drawing.picture(scene), key(scene), narration(scene))


def fits_a_deck(run: Document) -> bool:
    """Whether the run is small enough for `all_steps`."""
    return size_of(run) <= min(LARGEST_FRAME, _LARGEST_DECK / len(shown_steps(run)))


def all_steps(run: Document) -> str:
    """A Beamer deck with a frame for each step on the player's timeline."""
    wanted = shown_steps(run)
    if not fits_a_deck(run):
        raise InputError(
            f"{len(wanted)} frames of a graph this large are too much for LaTeX. Choose one with --step N."
        )
    drawing, shown = _drawn(run, wanted, *FRAME_PICTURE)
    title = plain(" · ".join(filter(None, [run["instance"]["graph"]["name"][:40], run["algorithm"]["name"]])))
    frames = [
        frame(
            plain("The problem" if scene.step["kind"] == "Start" else scene.step["phase"]),
            f"{title} $\\cdot$ step {number} of {len(wanted)}",
            drawing.picture(scene),
            key(scene),
            narration(scene),
            pseudocode(scene),
        )
        for number, scene in enumerate(shown, 1)
    ]
    return deck(frames)


def frame(title: str, corner: str, picture: str, legend: str, beside: str, below: str) -> str:
    """A Beamer frame from LaTeX. ``below`` goes under ``beside`` in small type, in the same place in each."""
    return _FRAME % (title, corner, picture, legend, beside, below)


def deck(frames: list[str]) -> str:
    """The document around some frames."""
    return _DECK % (preamble(), "\n".join(frames))


def size_of(run: Document) -> int:
    """Vertices and edges together."""
    return len(run["instance"]["nodes"]) + len(run["instance"]["edges"])


def _drawn(
    run: Document, wanted: list[int], width: float, height: float, pixel: float
) -> tuple[Drawing, Iterator[Scene]]:
    graph = Graph(run)
    return Drawing(Placement(run, graph, width, height, pixel)), scenes(run, graph, set(wanted))
