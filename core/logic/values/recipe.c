#include "core/logic/values/recipe.h"

Recipe *recipe_add(Algebra *algebra, uint32_t variable, const char *name, size_t length,
                   uint32_t count) {
    Recipe *recipe = ARENA_NEW(&algebra->arena, Recipe);
    recipe->name = arena_string(&algebra->arena, name, length);
    recipe->operands = ARENA_ARRAY(&algebra->arena, Piecewise, count);
    recipe->count = count;
    algebra->values->variables.items[variable].recipe = recipe;
    algebra->has_recipes = true;
    return recipe;
}

void algebra_free(Algebra *algebra) {
    if (algebra->has_recipes)
        arena_absorb(&algebra->values->arena, &algebra->arena);
    arena_free(&algebra->arena);
}
