- name: Getting started
  href: getting-started.md
- name: Guide
  items:
    - name: Choosing an effort
      href: effort.md
    - name: Choosing an objective
      href: objectives.md
    - name: Options, configuration and JSON
      href: options.md
    - name: Algorithms and learners
      href: algorithms.md
    - name: The tool
      href: tool.md
    - name: File formats and limits
      href: file-formats.md
    - name: Analysis
      href: analysis.md
    - name: Figures and reports
      href: reports.md
    - name: Large graphs
      href: scale.md
    - name: Several machines
      href: cluster.md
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
