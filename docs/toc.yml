- name: Getting started
  href: getting-started.md
- name: A worked example
  href: example.md
- name: Glossary
  href: glossary.md
- name: Guide
  items:
    - name: From igraph, leidenalg or networkx
      href: from-python.md
    - name: Options, progress and settings
      href: options.md
    - name: Choosing an effort
      href: effort.md
    - name: Objectives and formulas
      href: objectives.md
    - name: Directed, bipartite and signed graphs
      href: kinds.md
    - name: Size limits and pins
      href: constraints.md
    - name: Layers and time slices
      href: layers.md
    - name: Hierarchies and updates
      href: updates.md
    - name: Analysis
      href: analysis.md
    - name: Proofs and upper bounds
      href: bounds.md
    - name: Figures and reports
      href: reports.md
    - name: The tool
      href: tool.md
    - name: File formats and limits
      href: file-formats.md
    - name: Time and memory at scale
      href: scale.md
    - name: Several machines
      href: cluster.md
    - name: Algorithms and learners
      href: algorithms.md
    - name: Extending the solver
      href: extending.md
- name: Background
  items:
    - name: How it works
      href: how-it-works.md
    - name: Measured results
      href: results.md
    - name: Architecture
      href: architecture.md
- name: API
  href: api/
