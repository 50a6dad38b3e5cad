# The step of .ci/run that runs each sample and checks what it prints. samples/NAME needs a function sample_NAME.

step_samples() {
  local project name
  for project in samples/*/*.csproj; do
    name=$(basename "$project" .csproj)
    declare -F "sample_$name" > /dev/null || fail "Nothing runs samples/$name. Add sample_$name to .ci/samples.sh."
    echo "-- $name"
    "sample_$name" "$root/samples/$name/bin/Debug/net10.0/$name.dll"
  done
}

sample_FirstSolve() {
  expect $'Ann, Bob, Cy\nDee, Eve, Flo\n' 'Eve is one of 3, who sent each other 14 messages' \
    'Ann, Bob, Cy | Dee, Eve, Flo, Gus | Hal' '0 0 1 1, with modularity 0.408' -- dotnet "$1"
}

# The page shows this output, so every line must still be on it.
sample_KarateClub() {
  dotnet "$1" "$scratch/karate-club" > "$scratch/karate-club.log"
  expect "Score $karate_optimum: proved optimal" -- cat "$scratch/karate-club.log"
  ! grep -vxFf docs/example.md "$scratch/karate-club.log" || fail "docs/example.md lacks the lines above."
}

sample_KnowledgeGraph() {
  expect '0: Jupiter and Cassini, 8 entities' '  3: Saturn and Titan, 4 entities' \
    '    - Cassini orbited Saturn' -- dotnet "$1"
}

sample_Embeddings() {
  expect '(6): apple, pear, plum, cherry, mango, lemon' '(6): violin, cello, flute, piano, drum, harp' \
    '(6): truck, tram, bus, ferry, bicycle, train' -- dotnet "$1" "$root/samples/Embeddings/toy.tsv" 4
}

sample_CustomBaseAlgorithm() {
  expect "RenEEL over label propagation: modularity $karate_optimum" -- dotnet "$1"
}

sample_CustomLearner() {
  expect '34 nodes: best score' "4 communities of 34 nodes: modularity $karate_optimum" -- dotnet "$1"
}

# leidenalg's SignificanceVertexPartition gives the same score, as its best of 300 seeds.
sample_CustomObjective() {
  expect 'of 34 nodes: significance 53.693104' -- dotnet "$1"
}

sample_QuikGraphAdapter() {
  expect 'archive: 0 calls' 'cart, pricing, tax: 180 calls' 'search, index, crawler: 150 calls' -- dotnet "$1"
}

sample_NativeAot() {
  expect "$karate_optimum" -- dotnet "$1" "$karate" "$scratch/karate.csv"
}

sample_PaperFigures() {
  expect -- dotnet "$1" "$karate" "$scratch/figures" 3
  ls "$scratch"/figures/*.png "$scratch"/figures/*.svg > /dev/null
}

sample_Cluster() {
  local log=$scratch/silo.log gateway
  gateway=$(free_port)
  start_server "$log" dotnet "$1" silo --port "$(free_port)" --gateway "$gateway"
  await 60 "$log" 'The silo is ready.*'
  expect "$karate_optimum" -- dotnet "$1" client "$karate" --gateway "$gateway"
  stop_servers
}

sample_WebEndpoint() {
  local log=$scratch/web.log url status=0
  start_server "$log" dotnet "$1" --urls http://127.0.0.1:0
  url=$(await 60 "$log" 'http://127\.0\.0\.1:[1-9][0-9]*')/communities
  local post=(curl --silent --show-error --noproxy 127.0.0.1 --header 'Content-Type: application/json' --data-binary)

  expect '"stopReason":"Completed"' '"members":["c","d"],"size":2,"innerWeight":2' -- \
    "${post[@]}" '[{"source": "a", "target": "b"}, {"source": "c", "target": "d", "weight": 2}]' "$url"
  expect '"status":400' 'is negative' -- "${post[@]}" '[{"source": "a", "target": "b", "weight": -1}]' "$url"
  expect '"status":400' 'null key' -- "${post[@]}" '[{"source": "a"}]' "$url"
  expect '"status":400' -- "${post[@]}" '[]' "$url?seconds=0"

  # A random graph that takes minutes at thorough effort.
  awk 'BEGIN {
    for (edge = 0; edge < 200000; edge++)
      printf "%s{\"source\":\"%d\",\"target\":\"%d\"}", edge ? "," : "[", rand() * 50000, rand() * 50000
    print "]"
  }' > "$scratch/large.json"
  expect '"stopReason":"TimeLimit"' -- "${post[@]}" "@$scratch/large.json" "$url?seconds=0.3"

  # The client gives up, and the request must end long before its limit. 499 is ASP.NET Core's status for that.
  "${post[@]}" "@$scratch/large.json" "$url?seconds=60" --max-time 2 &> /dev/null || status=$?
  ((status == 28)) || fail "The client was to time out, but curl's exit code is $status."
  await 20 "$log" 'Request finished .* 499 .*'
  stop_servers
}
