// For japicmp: drops the types that the earlier release itself marked INTERNAL, and those nested in them.
def internal = jApiClasses.findAll { type ->
    type.oldClass.present && type.oldClass.get().classFile2.getAttribute('RuntimeVisibleAnnotations')
            ?.getAnnotation('org.apiguardian.api.API')?.getMemberValue('status')?.value == 'INTERNAL'
}*.fullyQualifiedName as Set
jApiClasses.removeIf { type -> internal.contains(type.fullyQualifiedName.tokenize('$').first()) }
return jApiClasses
