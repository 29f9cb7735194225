"""Tables of weights, as people and their tools write them.

text → rows of cells (`sheets`, `consoles`) → a table with a row for each element (`layout`,
`headings`) → numbers (`cells`) in the elements' order (`order`) → settings (`weights`).

What is assumed on the way is said, and what could mean two things is refused with its row.
"""
