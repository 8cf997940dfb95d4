// Finds a point by its packed key. It is asked once for every value, where std::unordered_map's division
// and its chase through nodes took a tenth of an analysis.
#pragma once

#include <bit>
#include <cstdint>
#include <utility>
#include <vector>

namespace busproof {

class PointLookup {
public:
    /// 0 if there is none.
    int find(std::uint64_t key) const { return m_slots[placeOf(key)].point; }

    void add(std::uint64_t key, int point)
    {
        if (2 * ++m_count > m_slots.size()) {
            for (const Slot& slot : std::exchange(m_slots, std::vector<Slot>(2 * m_slots.size()))) {
                if (slot.point != 0) {
                    m_slots[placeOf(slot.key)] = slot;
                }
            }
        }
        m_slots[placeOf(key)] = {key, point};
    }

private:
    struct Slot {
        std::uint64_t key = 0;
        int point = 0;
    };

    std::size_t placeOf(std::uint64_t key) const
    {
        constexpr std::uint64_t golden = 0x9E3779B97F4A7C15;
        const std::size_t mask = m_slots.size() - 1;
        const std::uint64_t mixed = key * golden;
        std::size_t place = (mixed ^ (mixed >> 32)) * golden >> std::countl_zero(mask);
        while (m_slots[place].point != 0 && m_slots[place].key != key) {
            place = (place + 1) & mask;
        }
        return place;
    }

    std::vector<Slot> m_slots = std::vector<Slot>(8); ///< A power of two, and at most half full.
    std::size_t m_count = 0;
};

} // namespace busproof
