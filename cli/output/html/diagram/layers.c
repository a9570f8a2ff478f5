// Sugiyama's method: put the boxes in layers, give a link a bend in each layer that it crosses, and
// let each node drift towards its neighbours.
#include <math.h>

#include "cli/output/html/diagram/graph.h"
#include "core/base/sort.h"

enum {
    SWEEPS = 24,
    WIDEST_PORT_GAP = 18,
    GAP_PER_NODE = 4, // Above a crowded layer, so that its links do not lie flat.
    STUB = 8,         // A link is straight for this long at a box, so that its arrow sits well.
};

// A box, under its own number, or a bend.
typedef struct {
    uint32_t layer;
    double width, x;
    double wish; // Where its neighbours would have it.
    IndexVec above, below;
} Node;

typedef struct {
    Vec(Node *) nodes; // From left to right.
    double middle, height;
} Layer;

typedef struct {
    Graph *graph;
    Vec(Node) nodes;
    Vec(Layer) layers;
    Vec(IndexVec) routes; // By link: its nodes from the top.
} Layout;

// Each box goes below all that lead to it, and then as far down as shortens its links.
static void assign_layers(Layout *layout) {
    const Graph *graph = layout->graph;
    Node *nodes = layout->nodes.items;
    for (uint32_t box = 0; box < graph->boxes.count; box++)
        VEC_FOR_EACH (link, &graph->links)
            if (link->lower == box && nodes[box].layer <= nodes[link->upper].layer)
                nodes[box].layer = nodes[link->upper].layer + 1;
    for (uint32_t box = graph->boxes.count; box-- > 0;) {
        uint32_t nearest = NO_INDEX;
        int pull = 0;
        VEC_FOR_EACH (link, &graph->links) {
            pull += (link->upper == box) - (link->lower == box);
            if (link->upper == box && nodes[link->lower].layer < nearest)
                nearest = nodes[link->lower].layer;
        }
        if (pull > 0)
            nodes[box].layer = nearest - 1;
    }
}

// A box with one link on each side may be in any layer between their ends, and takes the narrowest.
static void balance_layers(Layout *layout) {
    const Graph *graph = layout->graph;
    Node *nodes = layout->nodes.items;
    double *widths = allocate_zeroed(graph->boxes.count, sizeof *widths);
    VEC_FOR_EACH (node, &layout->nodes)
        widths[node->layer] += node->width;
    for (uint32_t box = 0; box < graph->boxes.count; box++) {
        uint32_t first = 0, end = 0, degree = 0;
        VEC_FOR_EACH (link, &graph->links) {
            first = link->lower == box ? nodes[link->upper].layer + 1 : first;
            end = link->upper == box ? nodes[link->lower].layer : end;
            degree += link->lower == box || link->upper == box;
        }
        Node *node = &nodes[box];
        widths[node->layer] -= node->width;
        for (uint32_t layer = first; degree == 2 && first && layer < end; layer++)
            if (widths[layer] < widths[node->layer])
                node->layer = layer;
        widths[node->layer] += node->width;
    }
    free(widths);
}

static void add_route(Layout *layout, const Link *link) {
    IndexVec route = {0};
    VEC_PUSH(&route, link->upper);
    uint32_t last = layout->nodes.items[link->lower].layer;
    for (uint32_t layer = layout->nodes.items[link->upper].layer + 1; layer < last; layer++) {
        VEC_PUSH(&route, layout->nodes.count);
        VEC_PUSH(&layout->nodes, (Node){.layer = layer});
    }
    VEC_PUSH(&route, link->lower);
    for (uint32_t i = 1; i < route.count; i++) {
        VEC_PUSH(&layout->nodes.items[route.items[i - 1]].below, route.items[i]);
        VEC_PUSH(&layout->nodes.items[route.items[i]].above, route.items[i - 1]);
    }
    VEC_PUSH(&layout->routes, route);
}

static void stack_layers(Layout *layout) {
    Graph *graph = layout->graph;
    for (uint32_t i = 0; i < layout->nodes.count; i++) {
        Node *node = &layout->nodes.items[i];
        VEC_EXTEND_TO(&layout->layers, node->layer + 1);
        Layer *layer = &layout->layers.items[node->layer];
        VEC_PUSH(&layer->nodes, node);
        if (i < graph->boxes.count)
            layer->height = fmax(layer->height, graph->boxes.items[i].height + 2 * STUB);
    }
    graph->height = 0;
    VEC_FOR_EACH (layer, &layout->layers) {
        double gap =
            layer == layout->layers.items ? 0 : fmax(GAP_DOWN, GAP_PER_NODE * layer->nodes.count);
        layer->middle = graph->height + gap + layer->height / 2;
        graph->height = layer->middle + layer->height / 2;
    }
}

static int compare_wishes(const void *left, const void *right) {
    const Node *a = *(Node *const *)left, *b = *(Node *const *)right;
    if (a->wish != b->wish)
        return a->wish < b->wish ? -1 : 1;
    return (a > b) - (a < b);
}

static double clearance(const Node *left, const Node *right) {
    return (left->width + right->width) / 2 + GAP_ACROSS;
}

// Halfway between pushing the overlapping nodes to the right and pushing them to the left.
static void grant_wishes(Layer *layer) {
    Node **nodes = layer->nodes.items;
    uint32_t count = layer->nodes.count;
    VEC_SORT(&layer->nodes, compare_wishes);
    for (uint32_t i = 0; i < count; i++)
        nodes[i]->x = i ? fmax(nodes[i]->wish, nodes[i - 1]->x + clearance(nodes[i - 1], nodes[i]))
                        : nodes[i]->wish;
    for (uint32_t i = count; i-- > 0;) {
        if (i + 1 < count)
            nodes[i]->wish =
                fmin(nodes[i]->wish, nodes[i + 1]->wish - clearance(nodes[i], nodes[i + 1]));
        nodes[i]->x = (nodes[i]->x + nodes[i]->wish) / 2;
    }
}

static void sweep(Layout *layout, bool downwards) {
    uint32_t count = layout->layers.count;
    for (uint32_t i = 0; i < count; i++) {
        Layer *layer = &layout->layers.items[downwards ? i : count - 1 - i];
        VEC_FOR_EACH (node, &layer->nodes) {
            const IndexVec *neighbours = downwards ? &(*node)->above : &(*node)->below;
            double sum = 0;
            VEC_FOR_EACH (neighbour, neighbours)
                sum += layout->nodes.items[*neighbour].x;
            // One without any moves towards the middle, which keeps separate parts together.
            (*node)->wish = neighbours->count ? sum / neighbours->count : (*node)->x / 2;
        }
        grant_wishes(layer);
    }
}

static void place_boxes(Layout *layout) {
    Graph *graph = layout->graph;
    double left = INFINITY;
    VEC_FOR_EACH (node, &layout->nodes)
        left = fmin(left, node->x - node->width / 2);
    graph->width = 0;
    for (uint32_t i = 0; i < layout->nodes.count; i++) {
        Node *node = &layout->nodes.items[i];
        node->x -= left;
        graph->width = fmax(graph->width, node->x + node->width / 2);
        if (i < graph->boxes.count)
            graph->boxes.items[i].centre =
                (Point){node->x, layout->layers.items[node->layer].middle};
    }
}

// The links on one side of a box are spread along it, in the order in which they head off.
static Point port_of(const Layout *layout, const IndexVec *route, bool at_top) {
    uint32_t end = at_top ? 0 : route->count - 1, count = 0, before = 0;
    double heading = layout->nodes.items[route->items[at_top ? 1 : end - 1]].x;
    VEC_FOR_EACH (other, &layout->routes) {
        if (other->items[at_top ? 0 : other->count - 1] != route->items[end])
            continue;
        double x = layout->nodes.items[other->items[at_top ? 1 : other->count - 2]].x;
        count++;
        before += x < heading || (x == heading && other < route);
    }
    const Box *box = &layout->graph->boxes.items[route->items[end]];
    double gap = fmin(WIDEST_PORT_GAP, box->width / (count + 1));
    return (Point){box->centre.x + (before - (count - 1) / 2.0) * gap,
                   box->centre.y + (at_top ? box->height : -box->height) / 2};
}

// Leaves and arrives upright.
static void curve_to(Link *link, double x, double y) {
    Point from = VEC_LAST(&link->curve);
    if (y <= from.y)
        return;
    Point points[] = {{from.x, (from.y + y) / 2}, {x, (from.y + y) / 2}, {x, y}};
    VEC_APPEND(&link->curve, points, COUNT_OF(points));
}

// It turns only between layers, and so runs through no box.
static void trace_route(const Layout *layout, const IndexVec *route, Link *link) {
    Point start = port_of(layout, route, true), end = port_of(layout, route, false);
    link->curve.count = 0;
    VEC_PUSH(&link->curve, start);
    for (uint32_t i = 0; i < route->count; i++) {
        const Node *node = &layout->nodes.items[route->items[i]];
        const Layer *layer = &layout->layers.items[node->layer];
        bool is_last = i + 1 == route->count;
        double x = i == 0 ? start.x : is_last ? end.x : node->x;
        curve_to(link, x, layer->middle - layer->height / 2);
        curve_to(link, x, is_last ? end.y : layer->middle + layer->height / 2);
    }
}

static void layout_free(Layout *layout) {
    VEC_FOR_EACH (node, &layout->nodes) {
        VEC_FREE(&node->above);
        VEC_FREE(&node->below);
    }
    VEC_FOR_EACH (layer, &layout->layers)
        VEC_FREE(&layer->nodes);
    VEC_FOR_EACH (route, &layout->routes)
        VEC_FREE(route);
    VEC_FREE(&layout->nodes);
    VEC_FREE(&layout->layers);
    VEC_FREE(&layout->routes);
}

void graph_lay_out_in_layers(Graph *graph) {
    Layout layout = {.graph = graph};
    VEC_RESERVE(&layout.nodes, graph->boxes.count);
    VEC_FOR_EACH (box, &graph->boxes)
        VEC_PUSH(&layout.nodes, (Node){.width = box->width});
    assign_layers(&layout);
    balance_layers(&layout);
    VEC_FOR_EACH (link, &graph->links)
        add_route(&layout, link);
    stack_layers(&layout);
    for (uint32_t i = 0; i <= SWEEPS; i++)
        sweep(&layout, i % 2 == 0);
    place_boxes(&layout);
    for (uint32_t i = 0; i < graph->links.count; i++)
        trace_route(&layout, &layout.routes.items[i], &graph->links.items[i]);
    layout_free(&layout);
}
