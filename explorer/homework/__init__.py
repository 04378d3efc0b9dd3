"""Homework that marks itself: an exercise for each student, their pages, and the marking of what they save.

A page holds only what the student is given. The key holds that and the optimum, and stays with the lecturer.
"""
