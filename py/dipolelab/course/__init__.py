"""Mark exercises and keep each student's progress. The lessons themselves are in lessons/."""
