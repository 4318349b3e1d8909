name: Publish the site
on:
  push:
    branches: [main]
  workflow_dispatch:
permissions:
  contents: read
  pages: write
  id-token: write
concurrency:
  group: pages
jobs:
  test:
    runs-on: ubuntu-latest
    # Debian 12 has the Emscripten that emsdk-version.txt names.
    container: node:20-bookworm
    env:
      # Firefox will not start as root in a home folder that another user owns.
      HOME: /root
    steps:
      - uses: actions/checkout@v4
      # The checks read the list of files from git, which distrusts a folder that another user made.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # This builds the site and tests it, so what is uploaded is what passed.
      - run: .ci/run
      - uses: actions/upload-pages-artifact@v3
        with:
          path: build/site
  deploy:
    needs: test
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4
