"""Start Streamlit for the app: on this machine alone unless asked, and without any outside request."""

import errno
import os
import re
import runpy
import socket
import sys
import threading
import time
import webbrowser
from pathlib import Path

from explorer.app import launch_options, streamlit_internals
from ftgs import InputError, Instance
from ftgs.errors import quoted

_SCRIPT = Path(__file__).parent / "app" / "main.py"
_USUAL_PORTS = range(8501, 8601)
_EVERYWHERE = {"0.0.0.0": "127.0.0.1", "::": "::1"}
_LOOPBACK = re.compile(r"localhost|::1|127(\.\d+){3}")
# Windows reserves ranges of ports, and refuses them as a matter of access.
_PORT_TAKEN = {errno.EADDRINUSE: "in use by another program", errno.EACCES: "reserved by the system"}


def serve(instance: Instance | None, host: str, port: int | None, base: str | None, *, browse: bool) -> None:
    """Serve the app until Ctrl-C. Every new visitor starts from ``instance``, or from the first sample.

    The other settings are in ``app/.streamlit/config.toml``.
    """
    port = free_port(host, port)
    flags = [f"--server.address={host}", f"--server.port={port}"]
    flags.append("--browser.gatherUsageStats=false")  # Whatever the environment says.
    if base is not None:
        flags.append(f"--server.baseUrlPath={_checked_path(base)}")
    elif _LOOPBACK.fullmatch(host) and not os.environ.get("STREAMLIT_SERVER_BASE_URL_PATH"):
        # Else a foreign page could connect, by pointing its own name at this machine (DNS rebinding).
        # A base path means a proxy, which passes on a name that we do not know.
        os.environ.setdefault("STREAMLIT_SERVER_ALLOWED_HOSTS", f"localhost *.localhost 127.0.0.1 ::1 {host}")
    launch_options.instance = instance
    streamlit_internals.forbid_address_lookup()
    threading.Thread(target=_announce, args=(host, port, browse), daemon=True).start()
    sys.argv = ["streamlit", "run", str(_SCRIPT), *flags]
    runpy.run_module("streamlit", run_name="__main__")


def free_port(host: str, wanted: int | None) -> int:
    """The wanted port if it can be listened on, or without a wish the first usual one that can."""
    if wanted is not None and not 0 < wanted < 65536:
        raise InputError(f"--port is {wanted}; give a number from 1 to 65535.")
    reasons = set()
    for port in _USUAL_PORTS if wanted is None else [wanted]:
        try:
            with socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET) as probe:
                if os.name == "posix":
                    probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
                probe.bind((host, port))
        except (OSError, TypeError) as error:
            if not isinstance(error, OSError) or error.errno not in _PORT_TAKEN:
                raise InputError(f"Cannot listen on {host}, port {port}: {error}.") from None
            reasons.add(_PORT_TAKEN[error.errno])
        else:
            return port
    ports = f"Port {wanted} is" if wanted else f"Ports {_USUAL_PORTS[0]} to {_USUAL_PORTS[-1]} are"
    raise InputError(f"{ports} {' or '.join(sorted(reasons))}. Choose another with --port.")


def _checked_path(base: str) -> str:
    path = base.strip("/")
    parts = path.split("/") if path else []
    if any(part in (".", "..") or not re.fullmatch(r"[\w.~@%+-]+", part) for part in parts):
        raise InputError(f"--base-path is {quoted(base)}; give only the path of an address, such as /ftgs.")
    return path


def _announce(host: str, port: int, browse: bool) -> None:
    """Give the address once the server answers."""
    here = _EVERYWHERE.get(host, host)
    while True:
        try:
            socket.create_connection((here, port), timeout=1).close()
            break
        except OSError:
            time.sleep(0.05)
    import streamlit as st

    # Streamlit's own settings can give the path too.
    base = st.get_option("server.baseUrlPath").strip("/")
    ending = f":{port}/{base}/" if base else f":{port}"
    address = f"http://[{here}]{ending}" if ":" in here else f"http://{here}{ending}"
    print(f"FTGS Explorer is at {address}. Ctrl-C stops it.", flush=True)
    if host in _EVERYWHERE:
        print(f"Anyone on this network can open it, at http://{socket.gethostname()}{ending}.", flush=True)
    if browse:
        webbrowser.open(address)
