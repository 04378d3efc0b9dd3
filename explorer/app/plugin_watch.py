"""Load a plugin's file again when it is saved, and run each visitor's page with it."""

import threading

import streamlit as st

from explorer.app.ui.text import plain
from ftgs.plugins import loading
from ftgs.plugins.faults import LoadError, describe

_SECONDS = 0.7

_refused: dict[str, tuple[bytes, str]] = {}  # by file, a text that does not load and why
_looking = threading.Lock()


def show() -> None:
    """Say what is wrong with a saved file, if anything. It comes before the page, which uses the plugins."""
    if not loading.loaded():
        return
    _reload()
    drawn = loading.sources()

    @st.fragment(run_every=_SECONDS)
    def watch() -> None:
        errors = _reload()
        if loading.sources() != drawn:
            st.rerun()
        if errors:
            with st.container(key="run-line-plugins"):
                st.markdown(plain(f"✗ {errors[0].rstrip('.')}. The last good version still runs."))

    # Under these keys it floats as a run's status does, so the last good run stays where it is.
    with st.container(key="run-status-plugins"):
        watch()


def _reload() -> list[str]:
    """Load each file that has changed, and say why any of them cannot be."""
    errors = []
    with _looking:
        for file, loaded in loading.sources():
            try:
                source = loading.read(file)
            except LoadError as error:
                errors.append(str(error))
                continue
            # An editor may empty a file just before it writes it.
            if source in (loaded, b""):
                _refused.pop(file, None)
            elif source != _refused.get(file, (None,))[0]:
                try:
                    loading.load_sources(((file, source),))
                    _refused.pop(file, None)
                except LoadError as error:
                    _refused[file] = (
                        source,
                        describe(error.__cause__, file) if error.__cause__ else str(error),
                    )
        return errors + [error for _, error in _refused.values()]
