// Unity runs the generator and the analyzers in this folder on every assembly that references Interp.asmdef.
// An assembly definition needs at least one script, and this is it.
