// Reads zip archives, Zip64 too, as PKWARE's APPNOTE describes them. The numbers are places in its records.
#include "formats/binary.hpp"

namespace tw {
namespace {

/// In a 32-bit field: the value is in the Zip64 extra field.
constexpr std::uint32_t kSeeZip64 = 0xFFFFFFFF;

struct Member {
  std::string name;
  std::uint32_t flags;
  std::uint32_t method;
  std::uint32_t crc;
  std::uint64_t size;
  std::uint64_t packedSize;
  std::uint64_t offset;
};

std::uint64_t readLong(std::string_view bytes, std::size_t at) {
  return readLittle(bytes, at, 4) | static_cast<std::uint64_t>(readLittle(bytes, at + 4, 4)) << 32;
}

void widenFromZip64(Member& member, std::string_view extra) {
  for (; extra.size() >= 4; extra.remove_prefix(std::min<std::size_t>(4 + readLittle(extra, 2, 2), extra.size()))) {
    if (readLittle(extra, 0, 2) != 1) continue;
    std::size_t at = 4;
    for (std::uint64_t* field : {&member.size, &member.packedSize, &member.offset}) {
      if (*field != kSeeZip64) continue;
      *field = readLong(extra, at);
      at += 8;
    }
  }
}

std::vector<Member> listMembers(std::string_view archive) {
  const std::size_t end = archive.rfind("PK\5\6");
  if (end == std::string_view::npos) refuse("the zip is cut off: it has no list of contents");
  std::uint64_t count = readLittle(archive, end + 10, 2);
  std::uint64_t at = readLittle(archive, end + 16, 4);
  if (end >= 20 && archive.substr(end - 20, 4) == "PK\6\7") {
    const std::string_view record = slice(archive, readLong(archive, end - 12), 56);
    count = readLong(record, 32);
    at = readLong(record, 48);
  }
  if (count > kMostFiles) refuse({ErrorCode::TooLarge}, "the zip holds more than ", kMostFiles, " files");
  std::vector<Member> members;
  while (members.size() < count) {
    const std::string_view head = slice(archive, at, 46);
    if (!head.starts_with("PK\1\2")) refuse("the zip's list of contents is damaged");
    const std::string_view name = slice(archive, at + 46, readLittle(head, 28, 2));
    const std::string_view extra = slice(archive, at + 46 + name.size(), readLittle(head, 30, 2));
    Member& member = members.emplace_back(Member{std::string(name), readLittle(head, 8, 2), readLittle(head, 10, 2),
                                                 readLittle(head, 16, 4), readLittle(head, 24, 4),
                                                 readLittle(head, 20, 4), readLittle(head, 42, 4)});
    std::replace(member.name.begin(), member.name.end(), '\\', '/');
    widenFromZip64(member, extra);
    at += 46 + name.size() + extra.size() + readLittle(head, 32, 2);
  }
  return members;
}

[[noreturn]] void refuseSize(const std::string& what) {
  refuse({ErrorCode::TooLarge}, "unzipped, ", what, " passes the limit of ", kLargestFile >> 20, " MB a file and ",
         kLargestTotal >> 20, " MB in all");
}

std::string unpack(const Member& member, std::string_view archive) {
  const std::string name = quote(member.name);
  if (member.size > kLargestFile) refuseSize(name);
  if ((member.flags & 1) != 0) refuse(name, " in the zip needs a password");
  if (member.method != 0 && member.method != 8) refuse(name, " in the zip is packed by a method other than deflate");
  const std::string_view head = slice(archive, member.offset, 30);
  const auto packed = slice(archive, member.offset + 30 + readLittle(head, 26, 2) + readLittle(head, 28, 2),
                            member.method == 0 ? member.size : std::min(member.packedSize, 2 * member.size + 1024));
  std::string bytes = member.method == 0 ? std::string(packed) : inflate(packed, Wrapping::Bare, member.size);
  if (crc32(bytes) != member.crc) refuse(name, " in the zip is damaged");
  return bytes;
}

}  // namespace

std::vector<File> unzip(std::string_view archive, std::size_t& budget, std::vector<InputError>* skipped) {
  const std::vector<Member> members = listMembers(archive);
  for (const Member& member : members) {
    if (member.size > kLargestFile) continue;  // it is refused alone
    if (member.size > budget) refuseSize("it");
    budget -= member.size;
  }
  std::vector<File> files;
  for (const Member& member : members) {
    try {
      if (!member.name.ends_with('/')) files.push_back({member.name, unpack(member, archive)});
    } catch (const InputError& error) {
      if (skipped == nullptr) throw;
      skipped->push_back(error.within({.code = ErrorCode::BadFile, .file = member.name}));
    }
  }
  return files;
}

}  // namespace tw
