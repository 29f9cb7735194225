"""Read users' tables of weights, positions and patterns, as people and their tools write them.

A table is read in three steps, and no step depends on a later one.

1. Text becomes cells. `table_file` gets the text from a file, with `workbook` for Excel's.
   `delimited` splits a CSV file or a pasted spreadsheet into rows, and `sheet`
   finds the headings among them. `consoles` splits the vectors of MATLAB, Python and the like.
   From either source, `cell_table` makes a `CellTable`, which has one row for each element.
2. Each column gets a quantity and a unit. `headings` interprets one heading, and holds the words
   that are recognised. `columns` decides for the table as a whole.
3. Columns become weights. `column_reader` converts the cells of a column to numbers,
   `element_order` finds the element that each row describes, and `weights` puts these together.
   `weight_settings` then writes the result as edits to a link, and `custom_array` any positions.

For a pattern, `pattern_table` takes the place of steps 2 and 3.

All three steps use `cell_values`, which reads a single cell, and `text_rows`.

Whatever the reader has to assume is reported to the user in a note. A table that could mean two
different things is rejected, with the number of the line at fault.
"""
