// An error about a value that contains a pointer points at the field that holds it.
.class value R {
  .field int32& p
}
.method static valuetype R f(valuetype R) { ldarg 0 }

// stderr-has: it could return a pointer into its own frame
// stderr-has: pointer-field.il:3:17: note: 'R' contains a pointer because field 'p' is 'int32&'
