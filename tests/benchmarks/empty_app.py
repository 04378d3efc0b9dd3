"""The editor's baseline, a Streamlit script that does nothing but count its reruns."""

import streamlit as st

if __name__ == "__main__":
    st.session_state.step = st.session_state.get("step", 0) + st.button("Next")
    st.text(f"Step {st.session_state.step}")
