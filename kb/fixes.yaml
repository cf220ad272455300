# Common to each kb/parts/<kind>/fixes.yaml, which says what may be changed to make a failed check pass.
# A check's remedies are tried in their order, the one that disturbs the design least first, and the options of each
# from the nearest. `old.x` is the figure before the change. The kind's texts have a sentence for each remedy.
# docs/knowledge.md describes the steps.
each: {$: [1, 2], <mate>: [2, 1]}
