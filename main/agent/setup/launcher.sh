# Plandeck's launcher, format 1, for a computer with no Node on its PATH. `plandeck setup` wrote it, and a team can commit it.
# It runs run.cjs with the Node that is named in local-node, which git ignores.
here=$(cd "${0%/*}" && pwd)

# A second worktree has none of the files that git ignores, so it uses those of the first checkout.
top=${here%/*}
while [ -n "$top" ] && [ ! -e "$top/.git" ]; do top=${top%/*}; done
first=$here
[ -f "$top/.git" ] && read -r _ gitdir <"$top/.git" && first=$gitdir/../../..${here#"$top"}

for place in "$here" "$first"; do
  [ -f "$place/local-node" ] && read -r node <"$place/local-node" && [ -x "$node" ] && exec "$node" "$here/run.cjs" "$@"
done
command -v node >/dev/null && exec node "$here/run.cjs" "$@"
exit 0
