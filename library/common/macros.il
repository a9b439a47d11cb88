// The shorthand that both libraries are written in.

// Control. BIL's own `cond` takes the branch for zero first; these read in the usual order.
#define WHEN(test, action) test { } { action } cond
#define UNLESS(test, action) test { action } { } cond
#define CHOOSE(test, yes, no) test { no } { yes } cond
#define WHILE(test, body) { test } { body } while
// Counts a local up from its present value, which at first is zero.
#define FOR(i, limit, body) WHILE(ldloc i limit clt, body ldloc i PLUS_ONE stloc i)
// Replaces a null on top of the stack.
#define OR_ELSE(other) UNLESS(dup, pop other)

// Values. In an instance method, argument 0 is `this`.
#define ARGS1 ldarg 0
#define ARGS2 ARGS1 ldarg 1
#define ARGS3 ARGS2 ldarg 2
#define ARGS4 ARGS3 ldarg 3
#define ARGS5 ARGS4 ldarg 4
#define NO ldc.i4 0
#define YES ldc.i4 1
#define ARRAY_OF_1(T, a) ldc.i4 1 newarr T WITH(T, 0, a)
#define ARRAY_OF_2(T, a, b) ldc.i4 2 newarr T WITH(T, 0, a) WITH(T, 1, b)
#define ARRAY_OF_3(T, a, b, c) ldc.i4 3 newarr T WITH(T, 0, a) WITH(T, 1, b) WITH(T, 2, c)
#define WITH(T, index, element) dup ldc.i4 index element stelem T
// The start and the count that cover all of argument 0, or all of it from an index.
#define WHOLE ldc.i4 0 ldarg 0 LENGTH
#define FROM(index) index ldarg 0 LENGTH index sub

// Operators, on the top of the stack.
#define IS_NULL ldnull ceq
#define NOT NO ceq
#define PLUS_ONE ldc.i4 1 add
#define MINUS_ONE ldc.i4 1 sub
#define IS_NEGATIVE ldc.i4 0 clt
#define IS_POSITIVE ldc.i4 0 cgt
#define BETWEEN(first, last) ldc.i4 first sub ldc.i4 last ldc.i4 first sub cgt.un NOT
#define LENGTH ldlen conv.i4
#define TYPE_OF callvirt System.Type object::GetType()
#define TYPE(T) ldtoken T call System.Type System.Type::GetTypeFromHandle(System.RuntimeTypeHandle)
#define TO_STRING callvirt string object::ToString()
#define CONCAT4 call string string::Concat(string, string, string, string)

// Exceptions. The first string of ArgumentNullException and ArgumentOutOfRangeException names a parameter.
#define FAIL(Class) newobj void System.Class::.ctor() throw
#define THROW(Class, text) ldstr text newobj void System.Class::.ctor(string) throw
#define BLAME(name, text) \
  ldstr text ldstr name newobj void System.ArgumentException::.ctor(string, string) throw

#define CONSTRUCT_OBJECT ldarg 0 call instance void object::.ctor()
#define EQUALS call bool object::Equals(object, object)
#define HAVE_ONE_CLASS(a, b) a TYPE_OF b TYPE_OF ceq
#define ARRAY System.Array
