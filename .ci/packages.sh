# The steps of .ci/run that make the packages, and use them from outside the checkout.

packages=$root/artifacts/packages

step_pack() {
  local project name package
  rm -rf "$packages"
  dotnet pack --no-restore --property:PackageOutputPath="$packages"
  for project in src/*/*.csproj; do
    name=$(basename "$project" .csproj)
    package=$(echo "$packages/$name".[0-9]*.nupkg)
    unzip -Z1 "$package" README.md LICENSE '*/net10.0/*[Rr]en[Ee][Ee][Ll]*.xml' > /dev/null ||
      fail "$name lacks its README, licence or XML docs."
    unzip -Z1 "${package%.nupkg}.snupkg" '*.pdb' > /dev/null || fail "$name has no symbols."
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
  expect '0 0 0 1 1 1: 0.357143 0.357143' 'x is in xyz' -- dotnet run --project consumer
)

step_tool() (
  isolate
  dotnet tool install RenEEL.Cli --prerelease --tool-path tool --configfile nuget.config
  cp "$karate" .
  expect "$karate_optimum" -- tool/reneel solve karate.txt --output karate.csv --report karate.html
  expect "$karate_optimum" -- tool/reneel score karate.txt karate.csv
  grep -qE '<svg|data:image/' karate.html || fail "The installed tool drew no figure."

  # Another program must find the same communities in the graphs that the tool writes.
  local format
  for format in graphml gexf; do
    expect "$karate_optimum" -- tool/reneel solve karate.txt --output "karate.$format"
    expect "$karate_optimum" -- /usr/bin/python3 "$root/.ci/modularity.py" "karate.$format"
  done
)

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
