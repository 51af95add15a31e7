// GitHub's three merge buttons. Each writes commits and returns the last, or undefined on a conflict.
import { mergeTrees } from './git/merge.ts';
import { writeCommit } from './git/objects.ts';

export const MERGE_METHODS = {
  merge: (pull, author) =>
    commitMerged(pull, {
      author,
      parents: [pull.repo.tip(pull.base), pull.head],
      message: `Merge pull request #${pull.number} from ${pull.headRepo.owner}/${pull.branch}\n\n${pull.title}`,
    }),

  squash: (pull, committer) =>
    commitMerged(pull, {
      author: pull.repo.github.accounts.user(pull.author),
      committer,
      parents: [pull.repo.tip(pull.base)],
      // A repository can leave the commits' messages out, so nothing may rely on them.
      message: `${pull.title} (#${pull.number})`,
    }),

  // GitHub makes new commits even where it could fast-forward.
  rebase(pull, committer) {
    const { repo } = pull;
    let tip = repo.tip(pull.base);
    for (const commit of pull.commits().filter(({ parents }) => parents.length === 1)) {
      const tree = mergedTree(repo, tip, commit.parents[0], commit.sha);
      if (!tree) return undefined;
      tip = writeCommit(repo.git, { ...commit, tree, parents: [tip], committer });
    }
    return tip;
  },
};

function commitMerged(pull, fields) {
  const tree = mergedTree(pull.repo, pull.repo.tip(pull.base), pull.mergeBase(), pull.head);
  return tree && writeCommit(pull.repo.git, { ...fields, tree });
}

function mergedTree(repo, ...commits) {
  return mergeTrees(repo.git, ...commits.map((sha) => repo.commitAt(sha).tree));
}
