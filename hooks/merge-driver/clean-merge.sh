# sh clean-merge.sh BASE OURS THEIRS [OUR_LABEL]
#
# Does what git would have done with no merge driver, without starting Node. Exits with 0 once the result
# is in OURS, with 1 if OURS is untouched, and with 2 if writing it failed.
#
# A plain `git merge-file` is not the same thing: it diffs with Myers' algorithm and `git merge` with the
# histogram one, and now and then their results differ.

base=$1 ours=$2 theirs=$3 our_label=${4-%X}

# The files are blobs already, so no setting or attribute may convert them, or change how a diff looks.
unset XDG_CONFIG_HOME GIT_CONFIG_GLOBAL GIT_CONFIG_PARAMETERS GIT_CONFIG_COUNT GIT_DIFF_OPTS GIT_EXTERNAL_DIFF \
  GIT_COMMON_DIR GIT_WORK_TREE GIT_INDEX_FILE GIT_OBJECT_DIRECTORY GIT_QUARANTINE_PATH GIT_ATTR_SOURCE
export LC_ALL=C HOME=/dev/null GIT_DIR=/dev/null GIT_CONFIG_NOSYSTEM=1 GIT_ATTR_NOSYSTEM=1

whole_diff() {
  git diff --no-index --histogram --no-indent-heuristic -U99999999 -- "$base" "$1"
  echo "status $?"
}

# With an older git, the usual case, in three processes: changes that do not touch are all applied. Place n is the one
# between lines n and n + 1 of the base. The final dot keeps the shell from trimming line ends.
apply_both() {
  { whole_diff "$ours"; whole_diff "$theirs"; } | awk -v BINMODE=3 '
    function refuse() { refused = 1; exit }
    function touch(place) { if (place in toucher && toucher[place] != side) refuse(); toucher[place] = side }
    # Some awks cut a line at a NUL, and so cannot even tell that there is one.
    BEGIN { side = 1; nul = sprintf("%c", 0); if (length(nul) != 1) refuse() }
    /^status/ { if ($2 != 1 || !inHunk) refuse(); side++; inHunk = 0; next }
    /^@@/ { inHunk = 1; n = 0; next }
    !inHunk { next }
    index($0, nul) { refuse() }
    /^\\/ { sub(/\n$/, "", text[last]); next }
    /^ / { last = ++n }
    /^-/ { touch(n); touch(last = ++n); removed[n] = 1 }
    /^\+/ { touch(n); last = n SUBSEP (++added[n]) }
    { text[last] = substr($0, 2) "\n" }
    END {
      if (refused || side != 3) exit 1
      for (place = 0; place <= n; place++) {
        if (!(place in removed)) printf "%s", text[place]
        for (i = 1; i <= added[place]; i++) printf "%s", text[place, i]
      }
      printf "."
    }'
}

commit() {
  printf 'commit refs/%s\ncommitter efmt-bot <> 0 +0000\ndata 0\n' "$1"
  [ "$1" = base ] || echo 'from refs/base'
  printf 'M 644 inline file\ndata %d\n' $(wc -c <"$2")
  cat "$2"
}

# Any other case, such as the same change on both sides, is put to git in a throwaway repository.
merge_in() {
  GIT_DIR=$1
  mkdir "$1/refs" "$1/objects" && echo 'ref: refs/base' >"$1/HEAD" || return
  { commit base "$base"; commit ours "$ours"; commit theirs "$theirs"; } |
    git -c core.fsync=none -c fastimport.unpackLimit=0 fast-import --quiet &&
    tree=$(git merge-tree --write-tree refs/ours refs/theirs) &&
    git cat-file blob "$tree:file" >"$1/merged"
}

# git 2.44 began to fill in labels, and gave merge-file the choice of algorithm. The first run is a trial,
# since a conflict would overwrite our side.
if [ "$our_label" != %X ]; then
  set -- merge-file --diff-algorithm=histogram
  git "$@" --stdout -- "$ours" "$base" "$theirs" >/dev/null 2>&1 || exit 1
  git "$@" -- "$ours" "$base" "$theirs" || exit 2
  exit 0
fi

if merged=$(apply_both 2>/dev/null); then
  printf %s "${merged%.}" >"$ours" || exit 2
  exit 0
fi

folder=$(mktemp -d) || exit 1
trap 'rm -rf "$folder"' EXIT
merge_in "$folder" 2>/dev/null || exit 1
cat "$folder/merged" >"$ours" || exit 2
