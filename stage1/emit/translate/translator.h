// What the parts of the translator share.
#ifndef PARSUNA_EMIT_TRANSLATE_TRANSLATOR_H
#define PARSUNA_EMIT_TRANSLATE_TRANSLATOR_H

#include "emit/template.h"
#include "emit/translate/description.h"
#include "generated/subset.h"

typedef const subset_Node *Node;
typedef VEC(Node) Nodes;
typedef VEC(Value *) Forms;
typedef struct Definition Definition;

typedef enum TypeKind {
    TYPE_VOID, // Also that of an expression with a fault.
    TYPE_BOOL,
    TYPE_INDEX,  // uint32_t
    TYPE_OFFSET, // uint64_t
    TYPE_STRING,
    TYPE_VALUE, // A record that is copied, and never changes.
    TYPE_OWNER, // A record that changes, and is never copied.
    TYPE_HOST,  // The same, written by hand.
    TYPE_ARRAY,
    TYPE_ITEMS,  // Of an array. Only an index may follow.
    TYPE_LIST,   // A table, or a list of strings. Likewise.
    TYPE_TABLES, // They are static in other targets, so all that has this type is left out.
} TypeKind;

typedef struct Type Type;
struct Type {
    TypeKind kind;
    const Type *item;
    Definition *record;
};

// A local, a parameter or a field.
typedef struct Variable {
    const char *name;
    Type type;
    bool is_const;
    bool is_fixed;      // A parameter or the counter of a `for`, which is not assigned to.
    Value *form;        // Its name.
    Value *declaration; // Learns whether it is assigned to, and whether it is used.
    size_t uses;
} Variable;

typedef VEC(Variable *) Variables;

typedef enum DefinitionKind {
    DEFINITION_CONSTANT,
    DEFINITION_STRINGS,
    DEFINITION_RECORD,
    DEFINITION_FUNCTION,
} DefinitionKind;

typedef VEC(Definition *) Definitions;

struct Definition {
    DefinitionKind kind;
    const char *name;
    Value *name_form;
    Value *form;       // NULL for what the host defines.
    Value *group;      // The form that a constant is printed in.
    Type type;         // A record's own, or a function's result.
    Variables members; // Fields, or parameters.
    Definition *owner; // Of a method.
    Definitions hosts; // The hand-written parts of a record, which its constructor is given.
    Definitions uses;
    bool allocates, is_needed;
};

typedef struct Expression {
    Value *form;
    Type type;
    bool is_literal;  // It holds only numbers,
    bool is_constant; // or numbers and constants.
    bool is_place;    // It may be assigned to.
    Variable *variable;
} Expression;

typedef struct Translator {
    Arena *arena;
    Template *template;
    Definitions definitions;
    Strings files;  // Those that have been read.
    Strings tables; // The members of the tables that have been named, maybe many times.

    // What is being read.
    const char *path;
    subset_Tree *tree;
    const char *heading; // The comment at the top of the file, until a definition has taken it.
    Definition *current;
    Variables scope;
    Forms returns; // Their outcomes, which learn whether their function allocates.
} Translator;

// files.c
void translator_read_file(Translator *translator, const char *path);

// nodes.c
void translator_fail(Translator *translator, Node node, const char *format, ...) PRINTF_LIKE(3, 4);
const char *node_text(const Translator *translator, Node node);
Nodes node_children(const Translator *translator, Node node, int tag, int kind);
#define CHILD(node, label) subset_node_child_by_label((node), SUBSET_LK_##label)

// comments.c

// Goes through the rules among the children of a node, each with the comment before it.
typedef struct Walk {
    Node node;
    const char *comment; // NULL for none.
} Walk;
Walk walk_start(Translator *translator, Node parent);
Walk walk_next(Translator *translator, Walk walk);

// Gives the names in the comments of a form, and of those in it, the target's style.
void comments_respell(const Translator *translator, const Description *description, Value *value);

// forms.c
Value *form_new(const Translator *translator, const char *name);
Value *form_of_name(const Translator *translator, const char *form, const char *name);
bool form_is(const Value *form, const char *name);

// types.c
extern const Type bool_type, index_type, offset_type, string_type;
Type type_read(Translator *translator, Node node);
bool type_is_number(Type type);
bool type_is_copied(Type type);
bool type_equal(Type one, Type other);
Value *type_form(const Translator *translator, Type type);
Value *type_zero(const Translator *translator, Type type);
Value *type_make(const Translator *translator, const Definition *record, Forms members);

// Sets `type`, and a truth value for each kind of type.
void type_describe(const Translator *translator, Value *form, Type type);

// definitions.c
void definitions_read(Translator *translator, Node file);

// Notes that the current definition uses it. Returns NULL after a fault.
Definition *definition_use(Translator *translator, Node name, DefinitionKind kind);
Variable *variable_new(Translator *translator, Node name, Node type, const char *form);

// statements.c
Value *block_read(Translator *translator, Node block);

// expressions.c

// Stands in for an expression once a fault has been told.
Expression expression_faulty(const Translator *translator);
Expression expression_read(Translator *translator, Node node);
Value *expression_read_as(Translator *translator, Node node, Type wanted);
Value *expression_converted(Translator *translator, Node node, Expression given, Type wanted);

// operators.c
Expression operation_read(Translator *translator, Node node);

// Brings two numbers to the wider of their types, and gives the result that type.
Expression operation_on_numbers(Translator *translator, const char *form, Node left, Node right);

// calls.c
Expression call_read(Translator *translator, Node node);

#endif
