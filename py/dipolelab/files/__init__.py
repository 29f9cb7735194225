"""Write CSV, the JSON report, NEC-2 decks, figures and students' marks, and import weights."""
