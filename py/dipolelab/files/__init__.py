"""Files in and out: tables, the report, NEC-2 decks, figures and marks."""
