"""What the SQL, SPARQL and pyDatalog engines share: all of a translation but its last step.

    rules → core → stages → plan → statements of one language

- `simplify` leaves joins, negation, comparisons, arithmetic and grouping. What a back end cannot
  compute, such as an @function, becomes a question that Python answers (`questions`).
- `stages` cuts the program where it waits for answers. Most programs are one stage.
- `keys` turns the values of a stage into integers that sort as the values do.
- `plan` orders each stratum's work: one query, one recursive query, or semi-naive rounds.
- A `Language` writes each step of the plan, and a `Session` runs it (`backend`).
"""
