"""What the app's Python takes from Streamlit beyond its documented API.

A later Streamlit may move any of it. Each function then does less, and says so in the server's log.
The style sheets and the player also select Streamlit's elements by ``data-testid``:
``tests/browser/test_streamlit_selectors.py`` checks that each such selector still matches.
"""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from streamlit.delta_generator import DeltaGenerator as Container
else:
    Container = Any

__all__ = ["Container", "forbid_address_lookup", "presence"]


def presence() -> Callable[[], bool]:
    """A test, for any thread, of whether the browser of the visitor being served is still connected."""
    with _or_else("a visitor's jobs run on to their time limit after the visitor has left"):
        from streamlit import runtime
        from streamlit.runtime.scriptrunner import get_script_run_ctx

        if runtime.exists() and (context := get_script_run_ctx()):
            connected = partial(runtime.get_instance().is_active_session, context.session_id)
            connected()  # If it has changed, it must fail here and not in the pool's thread.
            return connected
    return lambda: True


def forbid_address_lookup() -> None:
    """Streamlit asks an outside service for this machine's address when a foreign page tries to connect."""
    with _or_else("Streamlit may ask an outside service for this machine's address"):
        from streamlit import net_util

        if not callable(net_util.get_external_ip):
            raise TypeError("get_external_ip is no function")
        net_util.get_external_ip = lambda: None  # type: ignore[assignment]


@contextmanager
def _or_else(consequence: str) -> Iterator[None]:
    try:
        yield
    except (ImportError, AttributeError, TypeError) as error:
        _warn_once(f"This version of Streamlit differs inside ({error}), so {consequence}.")


@cache
def _warn_once(text: str) -> None:
    logging.getLogger(__name__).warning(text)
