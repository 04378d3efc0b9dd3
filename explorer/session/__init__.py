"""What one visitor is working on, and keeping it the same as the browser's copy. It needs no Streamlit."""
