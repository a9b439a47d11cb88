// The blocks that a flow analysis has still to run. The queue is a heap, so they run in the order of the
// text: paths meet before anything after them is judged.
#include "check/verifier.h"

void enqueue_block(Arena *arena, BlockQueue *queue, uint32_t block) {
    PUSH(arena, *queue, block);
    uint32_t *heap = queue->items;
    uint32_t at = queue->count - 1;
    while (at && heap[(at - 1) / 2] > block) {
        heap[at] = heap[(at - 1) / 2];
        at = (at - 1) / 2;
    }
    heap[at] = block;
}

uint32_t dequeue_block(BlockQueue *queue) {
    uint32_t *heap = queue->items;
    uint32_t first = heap[0];
    uint32_t count = --queue->count;
    uint32_t at = 0;
    for (uint32_t child = 1; child < count; child = 2 * at + 1) {
        if (child + 1 < count && heap[child + 1] < heap[child]) child++;
        if (heap[child] > heap[count]) break;
        heap[at] = heap[child];
        at = child;
    }
    heap[at] = heap[count];
    return first;
}
