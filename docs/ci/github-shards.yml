# Applies a recipe on eight runners, and opens one pull request with the result.
# Copy it to .github/workflows/. It expects likewise-codemod among the project's devDependencies.
name: Apply a recipe

on:
  workflow_dispatch:
    inputs:
      recipe:
        description: The recipe's name
        required: true

permissions:
  contents: read

env:
  RECIPE: ${{ inputs.recipe }}

jobs:
  apply:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4, 5, 6, 7, 8]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - name: Apply one shard
        env:
          INDEX: ${{ matrix.shard }}
          COUNT: ${{ strategy.job-total }}
        run: |
          out="$RUNNER_TEMP/shards"
          mkdir -p "$out"
          # Exit 1 means that some files failed. The report names them, and the others are still wanted.
          npx --no likewise apply "$RECIPE" --shard "$INDEX/$COUNT" --json > "$out/$INDEX.json" || [ $? -eq 1 ]
          git diff --binary > "$out/$INDEX.patch"
      - uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.shard }}
          path: ${{ runner.temp }}/shards

  gather:
    needs: apply
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          merge-multiple: true
          path: ${{ runner.temp }}/shards
      - name: Add the shards up
        run: |
          npx --no likewise status --from "$RUNNER_TEMP"/shards/*.json --format markdown > "$RUNNER_TEMP/summary.md"
          cat "$RUNNER_TEMP"/shards/*.patch | git apply --index --allow-empty
      - name: Open a pull request
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          cat "$RUNNER_TEMP/summary.md" >> "$GITHUB_STEP_SUMMARY"
          git diff --cached --quiet && exit
          git switch --create "likewise/$GITHUB_RUN_ID-$GITHUB_RUN_ATTEMPT"
          git -c user.name="$GITHUB_ACTOR" -c user.email="$GITHUB_ACTOR@users.noreply.github.com" commit -m "Apply $RECIPE"
          git push --set-upstream origin HEAD
          gh pr create --base "$GITHUB_REF_NAME" --title "Apply $RECIPE" --body-file "$RUNNER_TEMP/summary.md"
