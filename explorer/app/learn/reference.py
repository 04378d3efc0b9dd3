"""Table 1 and the glossary."""

import streamlit as st

from explorer.app.learn.place import Place, go
from explorer.lessons import glossary, table_one

_WIDTHS = (1, 6, 6)


def show_table() -> None:
    """Each claim is a button that leads to its demonstration."""
    with st.container(key="learn-table"):
        st.markdown(
            "**The paper's Table 1.** Click a claim to see it demonstrated. Beside each is what holds here; "
            "⚠ marks where that is less than the table states."
        )
        for column, title in zip(st.columns(_WIDTHS)[1:], table_one.COLUMNS, strict=True):
            column.markdown(f"**{title}**")
        for name, cells in table_one.ROWS.items():
            head, *columns = st.columns(_WIDTHS)
            head.markdown(f"**{name}**")
            for column, side, entries in zip(columns, ("EC", "VC"), cells, strict=True):
                for number, entry in enumerate(entries):
                    with column.container(horizontal=True, vertical_alignment="center", wrap=False):
                        key = f"learn-claim-{side}-{name}-{number}"
                        st.button(entry.claim, key=key, width=196, on_click=go, args=[Place(*entry.place)])
                        st.markdown(("⚠ " if entry.weaker else "") + entry.here)
        st.caption(table_one.NOTE)


def show_glossary() -> None:
    """One column for each section."""
    with st.container(key="learn-glossary"):
        for column, (title, terms) in zip(
            st.columns(3, gap="medium"), glossary.SECTIONS.items(), strict=True
        ):
            column.subheader(title, anchor=False)
            column.markdown("\n\n".join(term.markdown for term in terms))
