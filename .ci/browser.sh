# The step of .ci/run that checks the types of the report's script, and runs it in a headless browser.

# Prints the Debian packages that the step needs and the machine lacks.
missing_browser_packages() {
  command -v chromium > /dev/null || echo chromium
  command -v chromedriver > /dev/null || echo chromium-driver
  command -v tsc > /dev/null || echo node-typescript
  /usr/bin/python3 -c 'import selenium' 2> /dev/null || echo python3-selenium
}

# No test here can skip: without a browser, each of them fails.
step_browser() {
  tsc --project src/RenEEL.Reports/Page/Script
  RENEEL_TOOL=$root/src/RenEEL.Cli/bin/Debug/net10.0/reneel.dll /usr/bin/python3 -B tests/browser/test_report.py --verbose
}
