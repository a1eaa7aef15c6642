# A worked example of a library that other specs include. It describes no inspected item.
spec: iso5167-pipe
item:
  description: A made-up pipe with the shorter straight lengths
inputs:
  straight_lengths: column-b
