// The commands that work on levels that exist already.
#include <unistd.h>

#include <iostream>

#include "analysis/similarity.hpp"
#include "base/error.hpp"
#include "commands.hpp"
#include "formats/export.hpp"
#include "formats/paths.hpp"
#include "formats/reports.hpp"
#include "generators/registry.hpp"
#include "parallel.hpp"
#include "progress.hpp"
#include "recipe/builtin_files.hpp"
#include "recipe/link.hpp"

namespace tw::cli {
namespace {

/// A name that is taken gets -2, -3 and so on. Some disks do not tell capitals from small letters, so neither does
/// this.
void writeUnderOwnNames(const std::vector<ImportedLevel>& levels, const Output& folder) {
  std::map<std::string, int> uses;
  for (const ImportedLevel& one : levels) {
    const std::string stem = std::filesystem::path(containedPath(baseName(one.file))).stem().string();
    int& count = uses[lowercase(stem)];
    std::string name = stem;
    if (++count > 1) {
      while (!uses.emplace(lowercase(name = cat(stem, '-', count)), 1).second) ++count;
    }
    writeLevel(one.level, folder.named(name));
  }
}

}  // namespace

Import importLevels(const std::vector<std::string>& paths, const Options& options) {
  const auto kind = options.kind.empty() ? std::nullopt : std::optional(kindNamed(options.kind));
  const auto onAllThreads = [&](int count, const auto& work) { runEach(count, threadsFor(options.threads), work); };
  Import imported = importFilesWith(readFiles(paths, threadsFor(options.threads)),
                                    {kind, options.legend, options.readAs, readReferenced, paths, onAllThreads});
  printNotices(imported.notices);
  if (imported.levels.empty()) refuse("there is no level in ", quote(join(paths)));
  return imported;
}

void evaluateCommand(const Options& options) {
  Library library;
  const Import imported = importLevels(options.files, options);
  const std::string corpus =
      options.corpus.empty() ? "" : library.addCorpus(importLevels(options.corpus, options).asCorpus());
  const auto measure = [&](int job, Library& own) {
    const auto& [file, format, level] = imported.levels[job];
    const bool compares = !corpus.empty() || level.kind == Kind::Platformer;
    const RuleSet rules = options.rules.empty() ? rulesFor(level) : ruleSetNamed(options.rules);
    Evaluation result = evaluate(level, rules, compares ? own.likeness(corpus).get() : nullptr);
    if (!corpus.empty())
      result.metrics.push_back({"novelty", "", novelty(level.tiles, own.corpus(corpus)->levels, level.kind)});
    return evaluationJson(file, format, level, result, options.route);
  };
  const auto count = static_cast<int>(imported.levels.size());
  const bool printsToTerminal = isatty(STDOUT_FILENO) != 0;
  ProgressBar progress(count);
  std::vector<Grid> all;
  runInOrder(count, threadsFor(options.threads), library, measure, [&](int job, const std::string& line) {
    std::cout << line << '\n';
    if (options.summary) all.push_back(imported.levels[job].level.tiles);
    if (!printsToTerminal) progress.show(job + 1);  // otherwise the lines themselves show it
    return true;
  });
  if (options.summary)
    std::cout << cat("{\"levels\":", all.size(), ",\"diversity\":", diversity(all, imported.levels.front().level.kind),
                     "}\n");
}

void convertCommand(const Options& options) {
  const Import imported = importLevels(options.files, options);
  const bool isOneFile = imported.levels.size() == 1 && !options.keepsNames;
  if (options.keepsNames && options.output.path.empty()) refuse("--keep-names needs a folder; give one with --out");
  if (isOneFile) requireWritable(options.output);
  const ImportedLevel& first = imported.levels.front();
  printNotices({cat("read as ", first.format, ", and taken for a level of the kind ", nameOf(first.level.kind),
                    "; --kind corrects that")});
  std::error_code ignored;
  if (isOneFile && !std::filesystem::is_directory(options.output.path, ignored))
    return writeLevel(imported.levels.front().level, options.output);
  if (options.output.path.empty()) {
    if (options.output.format != "txt" && !options.output.format.empty())
      refuse("there are ", imported.levels.size(), " levels; give a folder for them with --out");
    for (const ImportedLevel& one : imported.levels)
      std::cout << (&one == imported.levels.data() ? "" : "\n") << exportLevel(one.level, "txt", "")[0].bytes;
    return;
  }
  if (options.keepsNames) return writeUnderOwnNames(imported.levels, options.output);
  printNotices({"the files are numbered in the order of reading; --keep-names names them after their sources"});
  int number = 0;
  for (const ImportedLevel& one : imported.levels) writeLevel(one.level, options.output.numbered(++number));
}

void corpusCommand(const Options& options) {
  const std::string folder = options.id.empty() ? kUsualCorpus : findVersion(options.id, generators()).assets.corpus;
  if (folder.empty()) refuse(options.id, " has no built-in corpus");
  for (const BuiltinFile& file : builtinFiles()) {
    if (file.path.starts_with(folder + '/'))
      writeFile(options.output.path / std::filesystem::path(file.path).filename(), file.bytes);
  }
}

}  // namespace tw::cli
