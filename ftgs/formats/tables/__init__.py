"""What people lay out in rows and columns: finding the header, the ends, the costs and the vertices."""
