# The steps of .ci/run that make the packages, and use them from outside the checkout.

packages=$root/artifacts/packages

step_pack() {
  local project name package
  rm -rf "$packages"
  dotnet pack --property:PackageOutputPath="$packages"
  for project in src/*/*.csproj; do
    name=$(basename "$project" .csproj)
    [[ $name != RenEEL.Cli ]] || name=RenEEL.Cli.any
    package=$(echo "$packages/$name".[0-9]*.nupkg)
    unzip -Z1 "$package" README.md LICENSE '*/net10.0/*[Rr]en[Ee][Ee][Ll]*.xml' > /dev/null ||
      fail "$name lacks its README, licence or XML docs."
    unzip -Z1 "${package%.nupkg}.snupkg" '*.pdb' > /dev/null || fail "$name has no symbols."
  done

  # Each platform that the tool's package names must have a package, which can draw, and is small.
  local platforms platform
  platforms=$(unzip -p "$packages"/RenEEL.Cli.[0-9]*.nupkg '*/DotnetToolSettings.xml' | grep -oP ' Id="\K[^"]+')
  grep -qx RenEEL.Cli.any <<< "$platforms" || fail "The tool has no package for the platforms that it does not name."
  for platform in $platforms; do
    package=$(echo "$packages/$platform".[0-9]*.nupkg)
    unzip -Z1 "$package" '*/libSkiaSharp.*' > /dev/null || fail "$platform is missing, or lacks Skia."
    [[ $platform == *.any ]] || (($(stat -c %s "$package") < 25000000)) || fail "$platform is over 25 MB."
  done
}

# Makes the scratch folder a place where RenEEL can come only from the packed files, and into an empty cache.
# Other packages come from the cache that restoring the solution filled.
isolate() {
  cat > "$scratch/nuget.config" << EOF
<configuration>
  <packageSources>
    <clear />
    <add key="packed" value="$packages" />
    <add key="restored" value="$(dotnet nuget locals global-packages --list | cut -d ' ' -f 2-)" />
  </packageSources>
  <packageSourceMapping>
    <clear />
    <packageSource key="packed"><package pattern="RenEEL.*" /></packageSource>
    <packageSource key="restored"><package pattern="*" /></packageSource>
  </packageSourceMapping>
</configuration>
EOF
  export NUGET_PACKAGES=$scratch/cache
  cd "$scratch"
}

step_consumer() (
  isolate
  cp -r "$root/.ci/consumer" .
  expect '0 0 0 1 1 1: 0.357143 0.357143' 'x is in xyz' 'From Parquet: 0 0 0 1 1 1' -- dotnet run --project consumer
)

step_tool() (
  isolate
  dotnet tool install RenEEL.Cli --prerelease --tool-path tool --configfile nuget.config
  cp "$karate" "$root"/tests/RenEEL.IO.Tests/Files/{edges-*.parquet,types.parquet,arcs-csr.npz} .
  /usr/bin/python3 "$root/.ci/workbook.py" karate.txt karate.xlsx
  awk 'BEGIN { for (edge = 0; edge < 30000; edge++) print int(rand() * 6000), int(rand() * 6000) }' > random.txt
  printf 'node,community\nJos\303\251,0\nAnn,1\n' > composed.csv
  printf 'node,community\nJose\314\201,0\nAnn,1\n' > decomposed.csv

  echo "-- The native program, which must start with no other to fall back on"
  local installed
  installed=$(dirname "$(readlink -f tool/reneel)")
  mv "$installed/reneel.dll" .
  check_tool tool/reneel
  local compression
  for compression in gzip brotli lz4 delta; do
    expect '"totalWeight":7.5' -- tool/reneel solve "edges-$compression.parquet" --json
  done
  expect "'x' - '2020-01-05' with weight 0.5" -- \
    tool/reneel solve types.parquet --source-column other --target-column date --weight-column half
  mv reneel.dll "$installed"

  echo "-- The same package, on a machine that cannot start the native program"
  printf '#!/bin/sh\nkill -ABRT $$\n' > "$installed/reneel.native"
  check_tool tool/reneel

  echo "-- The package for other platforms"
  unzip -q "$packages"/RenEEL.Cli.any.*.nupkg -d any
  check_tool "$(command -v dotnet)" any/tools/net10.0/any/reneel.dll
)

# check_tool COMMAND...: tries all that precompiling or packaging could break.
check_tool() {
  rm -f karate.{csv,html,graphml,gexf} best.csv best.parquet
  expect 'reneel solve' -- "$@" solve --help
  expect "$karate_optimum" -- "$@" solve karate.txt --output karate.csv --report karate.html
  expect "$karate_optimum" -- "$@" score karate.txt karate.csv
  expect '"modularity":0.41978961' -- bash -c '"$@" solve - --json < karate.txt' bash "$@"
  expect "$karate_optimum" -- "$@" score karate.xlsx karate.csv
  expect '"totalWeight":7.5' -- "$@" solve edges-zstd.parquet --output best.parquet --json
  expect '"nodes":4' -- "$@" score edges-snappy.parquet best.parquet --json
  expect '"totalWeight":7.5' -- "$@" solve arcs-csr.npz --effort instant --json
  expect '"nmi":1' -- "$@" compare composed.csv decomposed.csv --json
  expect '"modularity":0.' -- "$@" solve karate.txt --directed --signed --min-size 3 --max-size 9 --json
  expect 'node,level,community,parent' -- "$@" hierarchy karate.txt --leaf-size 5 --effort fast --output -
  expect '"steps":' -- "$@" scan karate.txt --from 0.5 --to 2 --effort fast --report scan.html --json
  expect '"nullMean":' -- "$@" significance karate.txt --samples 5 --effort fast --json
  grep -qE '<svg|data:image/' karate.html || fail "The installed tool drew no figure."

  # Another program must find the same communities in the graphs that the tool writes.
  local format
  for format in graphml gexf; do
    expect "$karate_optimum" -- "$@" solve karate.txt --output "karate.$format"
    expect "$karate_optimum" -- /usr/bin/python3 "$root/.ci/modularity.py" "karate.$format"
  done

  # On a terminal it shows its progress, and Ctrl-C keeps the best so far.
  expect 'Ctrl-C stops' 'when interrupted' 'Exit code 130' -- \
    /usr/bin/python3 "$root/.ci/terminal.py" 'Ctrl-C stops' "$@" solve random.txt --time-limit 200 --output best.csv
  expect 'modularity 0.' -- "$@" score random.txt best.csv
}

step_aot() {
  dotnet publish samples/NativeAot --output "$scratch/native"
  [[ ! -e $scratch/native/RenEEL.Core.dll ]] || fail "The sample was not compiled ahead of time."

  # Each output is the next input, so that the native program both writes and reads compressed XML.
  local input=$karate output
  for output in "$scratch"/karate.{graphml.bz2,gexf.gz,json}; do
    expect "4 communities of 34 nodes: modularity $karate_optimum" -- "$scratch/native/NativeAot" "$input" "$output"
    input=$output
  done
  sed -n '1i source,target
    /^[0-9]/s/ /,/p' "$karate" > "$scratch/edges.csv"
  expect "$karate_optimum" -- "$scratch/native/NativeAot" "$scratch/edges.csv" "$scratch/communities.csv"

  # Settings are read, and a result goes to JSON and back, with no reflection.
  expect 'cpm:0.05 0.697436' "From JSON: modularity $karate_optimum" 'size 12, inner weight 21, such as 8, 9' -- \
    "$scratch/native/NativeAot" "$karate" "$scratch/communities.csv" objective=CPM:0.05 Learner=extremal
}
