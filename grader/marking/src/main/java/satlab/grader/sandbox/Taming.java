package satlab.grader.sandbox;

import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import satlab.grader.tame.Chance;
import satlab.grader.tame.Logs;
import satlab.grader.tame.Machine;
import satlab.grader.tame.Regexes;
import satlab.grader.tame.Sequential;

/** Makes harmless calls constant, sequential or metered. Refusing them would be unfair. */
final class Taming {
    /** Classes that give way to another with the same methods. A weak map would forget entries at random times. */
    static final Map<String, String> SUBSTITUTES = Map.of(
            "java/util/concurrent/ThreadLocalRandom", "java/util/Random",
            "java/security/SecureRandom", "java/util/Random",
            "java/util/WeakHashMap", "java/util/HashMap");

    /** The most that a rewritten call adds to the operand stack. */
    static final int EXTRA_STACK = 4;

    static final String CHANCE = Type.getInternalName(Chance.class);

    private static final String OBJECT = "java/lang/Object";
    private static final String IDENTITY = "identity-hash";

    /** For each library class, the classes in which to look for a stand-in. */
    private static final Map<String, Set<Class<?>>> HOMES = new HashMap<>();

    private static final Map<Class<?>, Set<String>> STAND_INS = new ConcurrentHashMap<>();

    static {
        home(Machine.class, "lang/Runtime lang/Thread lang/Boolean lang/Integer lang/Long util/concurrent/TimeUnit");
        home(Machine.class, "time/Clock time/InstantSource util/Calendar");
        home(Chance.class, "lang/Math lang/StrictMath util/Random util/Collections util/UUID util/Objects");
        home(Chance.class, "lang/Object util/Set util/Map util/stream/Collectors");
        home(Regexes.class, "lang/String util/regex/Pattern util/regex/Matcher");
        home(Logs.class, "util/logging/Logger util/logging/LogManager");
        home(Sequential.class, "util/Arrays");
        HOMES.put("java/lang/System", Set.of(Machine.class, Chance.class));
    }

    private Taming() {}

    /** Puts a stand-in in the place of a call that comes to {@code library}, if there is one, and says if it did. */
    static boolean replace(MethodNode method, MethodInsnNode call, String library) {
        if (call.name.equals("of") && (library.equals("java/util/Set") || library.equals("java/util/Map"))) {
            return pack(method, call, library);
        }
        if (call.getOpcode() == INVOKESPECIAL && library.equals(OBJECT) && call.name.equals("hashCode")) {
            point(call, CHANCE, "identityHashCode", "(Ljava/lang/Object;)I");
            return true;
        }
        String descriptor =
                call.getOpcode() == INVOKESTATIC ? call.desc : "(L" + library + ";" + call.desc.substring(1);
        for (Class<?> home : HOMES.getOrDefault(library, Set.of())) {
            if (STAND_INS.computeIfAbsent(home, Taming::signatures).contains(call.name + descriptor)) {
                point(call, Type.getInternalName(home), call.name, descriptor);
                return true;
            }
        }
        return false;
    }

    /** Changes the arguments or the result of an allowed call, if they need it, and says if it did. */
    static boolean adjust(MethodNode method, MethodInsnNode call, String library) {
        InsnList code = method.instructions;
        String result = call.desc.substring(call.desc.indexOf(')') + 1);
        if (result.startsWith("Ljava/util/stream/") && result.endsWith("Stream;")) {
            InsnList after = new InsnList();
            after.add(new InsnNode(Opcodes.DUP));
            after.add(call(Sequential.class, "keep", "(Ljava/lang/Object;)V"));
            code.insert(call, after);
        } else if (library.equals("java/util/Arrays") && call.name.startsWith("parallel")) {
            call.name = call.name.equals("parallelSort") ? "sort" : "setAll";
        } else if (library.equals("java/util/concurrent/ConcurrentHashMap") && call.desc.startsWith("(J")) {
            // The first argument is the size from which a bulk operation uses threads.
            Type[] parameters = Type.getArgumentTypes(call.desc);
            int[] slots = spill(method, call);
            code.insertBefore(call, new LdcInsnNode(Long.MAX_VALUE));
            for (int i = 1; i < slots.length; i++) {
                code.insertBefore(call, new VarInsnNode(parameters[i].getOpcode(Opcodes.ILOAD), slots[i]));
            }
        } else if (library.startsWith("java/time/") && call.name.equals("now") && !call.desc.contains("Clock")) {
            String arguments = call.desc.substring(0, call.desc.indexOf(')') + 1);
            String clock = arguments.equals("()") ? "systemUTC" : "system";
            code.insertBefore(call, call(Machine.class, clock, arguments + "Ljava/time/Clock;"));
            call.desc = "(Ljava/time/Clock;)" + result;
        } else if (call.name.equals("<init>") && call.desc.equals("()V")) {
            return seed(code, call, library);
        } else {
            return false;
        }
        return true;
    }

    /** Gives a class that leaves {@code hashCode} to {@code Object} one that numbers its instances as they ask. */
    static void pinIdentity(ClassNode type) {
        if (!OBJECT.equals(type.superName)
                || (type.access & Opcodes.ACC_INTERFACE) != 0
                || type.methods.stream().anyMatch(method -> (method.name + method.desc).equals("hashCode()I"))) {
            return;
        }
        type.fields.add(new FieldNode(Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC, IDENTITY, "I", null, null));
        MethodNode hash = new MethodNode(Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC, "hashCode", "()I", null, null);
        hash.visitVarInsn(Opcodes.ALOAD, 0);
        hash.visitInsn(Opcodes.DUP);
        hash.visitFieldInsn(Opcodes.GETFIELD, type.name, IDENTITY, "I");
        hash.instructions.add(call(Chance.class, "identity", "(I)I"));
        hash.visitInsn(Opcodes.DUP_X1);
        hash.visitFieldInsn(Opcodes.PUTFIELD, type.name, IDENTITY, "I");
        hash.visitInsn(Opcodes.IRETURN);
        hash.visitMaxs(3, 1);
        type.methods.add(hash);
    }

    private static boolean seed(InsnList code, MethodInsnNode call, String library) {
        switch (library) {
            case "java/util/Random", "java/util/SplittableRandom" ->
                code.insertBefore(call, call(Chance.class, "seed", "()J"));
            case "java/util/Date" -> code.insertBefore(call, call(Machine.class, "currentTimeMillis", "()J"));
            default -> {
                return false;
            }
        }
        call.desc = "(J)V";
        return true;
    }

    /** {@code Set.of} and {@code Map.of} have a form for each count of arguments. Their stand-ins take an array. */
    private static boolean pack(MethodNode method, MethodInsnNode call, String library) {
        if (!call.desc.startsWith("([")) {
            int[] slots = spill(method, call);
            InsnList array = new InsnList();
            array.add(new LdcInsnNode(slots.length));
            array.add(new TypeInsnNode(Opcodes.ANEWARRAY, OBJECT));
            for (int i = 0; i < slots.length; i++) {
                array.add(new InsnNode(Opcodes.DUP));
                array.add(new LdcInsnNode(i));
                array.add(new VarInsnNode(Opcodes.ALOAD, slots[i]));
                array.add(new InsnNode(Opcodes.AASTORE));
            }
            method.instructions.insertBefore(call, array);
        }
        point(call, CHANCE, library.endsWith("Map") ? "pairs" : "of", "([Ljava/lang/Object;)L" + library + ";");
        return true;
    }

    /** Moves a call's arguments from the stack into new local variables, and returns their slots. */
    private static int[] spill(MethodNode method, MethodInsnNode call) {
        Type[] parameters = Type.getArgumentTypes(call.desc);
        int[] slots = new int[parameters.length];
        for (int i = parameters.length - 1; i >= 0; i--) {
            slots[i] = method.maxLocals;
            method.maxLocals += parameters[i].getSize();
            method.instructions.insertBefore(call, new VarInsnNode(parameters[i].getOpcode(Opcodes.ISTORE), slots[i]));
        }
        return slots;
    }

    private static void point(MethodInsnNode call, String owner, String name, String descriptor) {
        call.setOpcode(INVOKESTATIC);
        call.itf = false;
        call.owner = owner;
        call.name = name;
        call.desc = descriptor;
    }

    private static MethodInsnNode call(Class<?> owner, String name, String descriptor) {
        return new MethodInsnNode(INVOKESTATIC, Type.getInternalName(owner), name, descriptor);
    }

    private static void home(Class<?> home, String libraries) {
        for (String library : libraries.split(" ", -1)) {
            HOMES.put("java/" + library, Set.of(home));
        }
    }

    private static Set<String> signatures(Class<?> home) {
        Set<String> signatures = new HashSet<>();
        for (Method method : home.getDeclaredMethods()) {
            signatures.add(method.getName() + Type.getMethodDescriptor(method));
        }
        return signatures;
    }
}
