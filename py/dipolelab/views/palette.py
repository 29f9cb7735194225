"""Every colour, by role, as (light, dark). The build turns these into CSS variables.

The three curves use blue, vermilion and green after Okabe and Ito, adjusted to reach 4.5:1 on
their backgrounds.
"""

COLOURS = {
    "page": ("#f4f5f7", "#12151a"),
    "card": ("#ffffff", "#1b1f27"),
    "ink": ("#1b2230", "#e8ebf1"),
    "muted": ("#566072", "#a3adbd"),
    "grid": ("#dde1e8", "#323946"),
    "edge": ("#838d9d", "#717c8f"),
    "accent": ("#27408b", "#a5bcff"),
    "warning": ("#fdf4dc", "#332b16"),
    "error": ("#b3261e", "#ffa9a0"),
    "element": ("#00785a", "#3ecfa2"),
    "array_factor": ("#b84a00", "#ffa057"),
    "total": ("#0065b0", "#63b8ff"),
}
