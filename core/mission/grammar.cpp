#include "mission/grammar.hpp"

#include <algorithm>
#include <map>

#include "base/error.hpp"

namespace tw {
namespace {

constexpr std::size_t kMostSymbols = 100;

bool isSymbolName(std::string_view word) {
  const auto isNamePart = [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
  };
  return word[0] >= 'A' && word[0] <= 'Z' && std::all_of(word.begin(), word.end(), isNamePart);
}

/// Puts spaces around punctuation, so that each token is a word.
std::string spaced(std::string_view line) {
  std::string out;
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (line.substr(i).starts_with("->") || line.substr(i).starts_with("→")) {
      out += " -> ";
      i += line[i] == '-' ? 1 : 2;
    } else {
      out += std::string_view("[]()|").find(line[i]) == std::string_view::npos ? cat(line[i]) : cat(' ', line[i], ' ');
    }
  }
  return out;
}

class GrammarReader {
 public:
  Grammar read(std::string_view text) {
    if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
    for (const auto line : split(text, '\n')) {
      ++line_;
      readRule(spaced(line.substr(0, line.find('#'))));
    }
    if (grammar_.empty()) refuse("the grammar has no rules; write one such as Start -> entrance fight exit");
    for (std::size_t i = 0; i < grammar_.size(); ++i) {
      line_ = firstUse_[i];
      if (grammar_[i].productions.empty()) fail("no rule says what ", grammar_[i].name, " becomes");
    }
    return std::move(grammar_);
  }

 private:
  template <class... Parts>
  [[noreturn]] void fail(const Parts&... parts) const {
    refuse({.line = line_}, "grammar line ", line_, ": ", parts...);
  }

  int symbolIndex(std::string_view name) {
    for (std::size_t i = 0; i < grammar_.size(); ++i) {
      if (grammar_[i].name == name) return static_cast<int>(i);
    }
    if (grammar_.size() == kMostSymbols) fail("a grammar has at most ", kMostSymbols, " symbols");
    grammar_.push_back({std::string(name)});
    firstUse_.push_back(line_);
    return static_cast<int>(grammar_.size()) - 1;
  }

  void readRule(const std::string& line) {
    const auto tokens = words(line);
    if (tokens.empty()) return;
    if (!isSymbolName(tokens[0])) fail("a rule starts with a symbol that has a capital letter, not ", quote(tokens[0]));
    const bool weighted = tokens.size() > 3 && tokens[1] == "(" && tokens[3] == ")";
    const double weight = weighted ? parseNumber(tokens[2]).value_or(0) : 1;
    if (weight <= 0 || weight > 1000) fail("a weight is a number above 0 and up to 1000, not ", quote(tokens[2]));
    const std::size_t arrow = weighted ? 4 : 1;
    if (tokens.size() <= arrow || tokens[arrow] != "->") fail("expected -> after ", tokens[0]);
    const int symbol = symbolIndex(tokens[0]);
    for (const auto choice : split(std::string_view(line).substr(line.find("->") + 2), '|')) {
      Production production = readProduction(words(choice));
      production.weight = weight;
      grammar_[symbol].productions.push_back(std::move(production));
    }
  }

  Production readProduction(const std::vector<std::string_view>& tokens) {
    Production production{.line = line_, .last = -1};
    std::vector<int> branchedFrom;
    std::map<std::string_view, int> waitingKeys;
    for (const auto token : tokens) {
      const bool touches = production.text.empty() || production.text.back() == '[' || token == "]";
      production.text += cat(touches ? "" : " ", token);
      if (token == "[") {
        branchedFrom.push_back(production.last);
      } else if (token == "]") {
        if (branchedFrom.empty()) fail("a ] has no [ before it");
        production.last = branchedFrom.back();
        branchedFrom.pop_back();
      } else {
        production.tasks.push_back(readTask(token, production, waitingKeys));
        production.last = static_cast<int>(production.tasks.size()) - 1;
      }
    }
    if (!branchedFrom.empty()) fail("a [ is never closed");
    if (production.last < 0) fail("a rule needs at least one room or symbol outside [ ]");
    if (!waitingKeys.empty()) fail("key", waitingKeys.begin()->first, " has no lock after it");
    return production;
  }

  // Because a key is written before its lock, walking the mission in written order always works.
  Task readTask(std::string_view word, Production& production, std::map<std::string_view, int>& waitingKeys) {
    if (isSymbolName(word)) return {Role::Symbol, symbolIndex(word), production.last};
    const std::string_view label = word.substr(std::min(word.find_first_of("0123456789"), word.size()));
    const auto* name = std::find(kRoleNames.begin(), kRoleNames.end(), word.substr(0, word.size() - label.size()));
    Task task{static_cast<Role>(name - kRoleNames.begin()), 0, production.last};
    if (name == kRoleNames.end() ||
        (!label.empty() && (!parseInt(label) || (task.role != Role::Key && task.role != Role::Lock)))) {
      fail(quote(word), " is not a Symbol, nor one of ",
           join(std::vector<std::string>(kRoleNames.begin(), kRoleNames.end())));
    }
    if (task.role == Role::Key) {
      task.number = production.keys++;
      if (!waitingKeys.emplace(label, task.number).second)
        fail("two keys wait for lock", label, "; number them: key1 key2 lock1 lock2");
    } else if (task.role == Role::Lock) {
      if (!waitingKeys.contains(label)) fail(word, " needs key", label, " before it in the same rule");
      task.number = waitingKeys[label];
      waitingKeys.erase(label);
    }
    return task;
  }

  Grammar grammar_;
  std::vector<int> firstUse_;
  int line_ = 0;
};

void findLeastCosts(Grammar& grammar) {
  for (std::size_t pass = 0; pass <= grammar.size(); ++pass) {
    for (Symbol& symbol : grammar) {
      for (Production& production : symbol.productions) {
        Cost sum{0, production.keys};
        for (const Task& task : production.tasks) {
          const Cost part = task.role == Role::Symbol ? grammar[task.number].least : Cost{1, 0};
          sum = {std::min(sum.rooms + part.rooms, Cost::kEndless), std::min(sum.keys + part.keys, Cost::kEndless)};
        }
        production.least = sum;
        symbol.least = {std::min(symbol.least.rooms, sum.rooms), std::min(symbol.least.keys, sum.keys)};
      }
    }
  }
}

}  // namespace

Grammar parseGrammar(std::string_view text) {
  Grammar grammar = GrammarReader().read(text);
  findLeastCosts(grammar);
  return grammar;
}

}  // namespace tw
