// Wires are neighbours if a formula has both. Eliminating the one with the fewest neighbours, again
// and again, gives a tree whose branches meet only in their ancestors. It is listed from the root,
// small branches first, so that an ancestor is done with once its largest branch begins.
#include "core/solver/games/order.h"

enum {
    MOST_NEIGHBOURS = 48,  // Past this, the order of the text is as good a guess as any.
    HUB_NEIGHBOURS = 1000, // Past this, a wire is never eliminated, and its list is not kept up.
};

typedef struct {
    uint32_t wire;
    IndexVec neighbours; // Those that were left when it was eliminated.
    uint32_t turn;       // When that was, from 1; 0 until then.
    uint32_t size;       // Of its branch.
    IndexVec children;
} Vertex;

typedef struct {
    Vec(Vertex) vertices;
    IndexVec eliminated;
} Graph;

// A wide formula only ties each wire to those written near it.
static void add_formula(Graph *graph, const IndexVec *members) {
    enum { REACH = 12 };
    for (uint32_t i = 0; i < members->count; i++)
        for (uint32_t j = i > REACH ? i - REACH : 0; j < i; j++) {
            VEC_PUSH(&graph->vertices.items[members->items[i]].neighbours, members->items[j]);
            VEC_PUSH(&graph->vertices.items[members->items[j]].neighbours, members->items[i]);
        }
}

static Graph graph_of(Board *board, const FormulaVec *formulas, bool outputs_only) {
    Graph graph = {0};
    IntMap numbers = {0}; // By wire, plus one.
    VEC_FOR_EACH (formula, formulas) {
        IndexVec members = board_wires_of(board, formula, 1);
        uint32_t kept = 0;
        VEC_FOR_EACH (member, &members) {
            if (outputs_only && !board->wires.items[*member].has_output)
                continue;
            if (!int_map_get(&numbers, *member)) {
                VEC_PUSH(&graph.vertices, (Vertex){.wire = *member, .size = 1});
                int_map_put(&numbers, *member, graph.vertices.count);
            }
            members.items[kept++] = int_map_get(&numbers, *member) - 1;
        }
        members.count = kept;
        add_formula(&graph, &members);
        VEC_FREE(&members);
    }
    VEC_FOR_EACH (vertex, &graph.vertices)
        indices_make_set(&vertex->neighbours);
    int_map_free(&numbers);
    return graph;
}

static void eliminate(Graph *graph, uint32_t index) {
    Vertex *vertex = &graph->vertices.items[index];
    VEC_PUSH(&graph->eliminated, index);
    vertex->turn = graph->eliminated.count;
    VEC_FOR_EACH (neighbour, &vertex->neighbours) {
        IndexVec *theirs = &graph->vertices.items[*neighbour].neighbours;
        if (theirs->count > HUB_NEIGHBOURS)
            continue;
        uint32_t position = indices_find(theirs, index), last = VEC_POP(theirs);
        theirs->items[position] = last;
        VEC_FOR_EACH (other, &vertex->neighbours)
            if (other != neighbour && !indices_contain(theirs, *other))
                VEC_PUSH(theirs, *other);
    }
}

static void eliminate_sparse(Graph *graph) {
    for (uint32_t fewest = 0; fewest <= MOST_NEIGHBOURS;) {
        for (uint32_t index = graph->vertices.count; index-- > 0;)
            if (!graph->vertices.items[index].turn &&
                graph->vertices.items[index].neighbours.count <= fewest)
                eliminate(graph, index);
        fewest = UINT32_MAX;
        VEC_FOR_EACH (vertex, &graph->vertices)
            if (!vertex->turn && vertex->neighbours.count < fewest)
                fewest = vertex->neighbours.count;
    }
}

// Keeps the children largest first.
static void adopt(Graph *graph, IndexVec *children, uint32_t child) {
    const Vertex *vertices = graph->vertices.items;
    VEC_PUSH(children, child);
    uint32_t at = children->count - 1;
    for (; at > 0 && vertices[children->items[at - 1]].size < vertices[child].size; at--)
        children->items[at] = children->items[at - 1];
    children->items[at] = child;
}

// A vertex hangs from the neighbour that went next. Returns those that have none.
static IndexVec grow_tree(Graph *graph) {
    IndexVec roots = {0};
    VEC_FOR_EACH (index, &graph->eliminated) {
        Vertex *vertex = &graph->vertices.items[*index], *parent = NULL;
        VEC_FOR_EACH (neighbour, &vertex->neighbours) {
            Vertex *candidate = &graph->vertices.items[*neighbour];
            if (candidate->turn && (!parent || candidate->turn < parent->turn))
                parent = candidate;
        }
        if (parent) {
            parent->size += vertex->size;
            adopt(graph, &parent->children, *index);
        } else {
            VEC_PUSH(&roots, *index);
        }
    }
    return roots;
}

IndexVec order_wires(Board *board, const FormulaVec *formulas, bool outputs_only) {
    Graph graph = graph_of(board, formulas, outputs_only);
    eliminate_sparse(&graph);
    IndexVec wires = {0}, pending = grow_tree(&graph);
    VEC_FOR_EACH (vertex, &graph.vertices)
        if (!vertex->turn)
            VEC_PUSH(&wires, vertex->wire);
    while (pending.count) {
        const Vertex *vertex = &graph.vertices.items[VEC_POP(&pending)];
        VEC_PUSH(&wires, vertex->wire);
        VEC_APPEND(&pending, vertex->children.items, vertex->children.count);
    }
    VEC_FOR_EACH (vertex, &graph.vertices) {
        VEC_FREE(&vertex->neighbours);
        VEC_FREE(&vertex->children);
    }
    VEC_FREE(&graph.vertices);
    VEC_FREE(&graph.eliminated);
    VEC_FREE(&pending);
    return wires;
}
