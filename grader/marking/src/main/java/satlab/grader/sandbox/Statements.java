package satlab.grader.sandbox;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Cuts an initialiser into stretches that share nothing but fields: no operand, variable, jump or handler. */
final class Statements {
    private Statements() {}

    /** Returns the indices before which the method can be cut, from 0 to that of its {@code return}. */
    static List<Integer> cuts(String owner, MethodNode method) {
        AbstractInsnNode[] code = method.instructions.toArray();
        BitSet spanned = spanned(method);
        spanned.or(sharingVariables(method));
        AnalyzerAdapter state = new AnalyzerAdapter(owner, method.access, method.name, method.desc, null);
        List<Integer> cuts = new ArrayList<>(List.of(0));
        boolean begun = false;
        for (int i = 0; i < code.length; i++) {
            // A label must keep its frame.
            boolean apart =
                    !(code[i] instanceof FrameNode) && !(frameFollows(code[i]) && !(code[i] instanceof LabelNode));
            if (begun && apart && !spanned.get(i) && state.stack != null && state.stack.isEmpty()) {
                cuts.add(i);
                begun = false;
            }
            code[i].accept(state);
            begun |= code[i].getOpcode() >= 0;
        }
        return cuts;
    }

    private static boolean frameFollows(AbstractInsnNode node) {
        AbstractInsnNode next = node;
        while (next != null && next.getOpcode() < 0 && !(next instanceof FrameNode)) {
            next = next.getNext();
        }
        return next instanceof FrameNode;
    }

    /** Marks each index before which a cut would part two nodes that refer to each other. */
    private static BitSet spanned(MethodNode method) {
        InsnList code = method.instructions;
        BitSet spanned = new BitSet();
        for (AbstractInsnNode node : code) {
            for (LabelNode label : labels(node)) {
                span(spanned, code.indexOf(node), code.indexOf(label));
            }
        }
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            span(spanned, code.indexOf(block.start), code.indexOf(block.end));
            span(spanned, code.indexOf(block.start), code.indexOf(block.handler));
        }
        return spanned;
    }

    private static void span(BitSet spanned, int one, int other) {
        spanned.set(Math.min(one, other) + 1, Math.max(one, other) + 1);
    }

    /** Marks each index before which a local variable holds a value that a later load or frame counts on. */
    private static BitSet sharingVariables(MethodNode method) {
        AbstractInsnNode[] code = method.instructions.toArray();
        BitSet sharing = new BitSet();
        BitSet live = new BitSet();
        for (int i = code.length - 1; i >= 0; i--) {
            if (code[i] instanceof VarInsnNode variable) {
                live.set(variable.var, variable.getOpcode() < Opcodes.ISTORE);
            } else if (code[i] instanceof IincInsnNode increment) {
                live.set(increment.var);
            } else if (code[i] instanceof FrameNode frame) {
                need(frame, live);
            } else {
                for (LabelNode target : labels(code[i])) {
                    needAt(target, live);
                }
            }
            for (TryCatchBlockNode block : method.tryCatchBlocks) {
                if (block.start.equals(code[i])) {
                    needAt(block.handler, live);
                }
            }
            // A constructor's stretches all have its object, in the first variable.
            sharing.set(i, live.length() > ((method.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0));
        }
        return sharing;
    }

    private static void needAt(LabelNode target, BitSet live) {
        AbstractInsnNode node = target;
        while (!(node instanceof FrameNode frame)) {
            node = node.getNext();
        }
        need(frame, live);
    }

    private static void need(FrameNode frame, BitSet live) {
        int slot = 0;
        for (Object type : frame.local) {
            if (!Opcodes.TOP.equals(type)) {
                live.set(slot);
            }
            slot += Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type) ? 2 : 1;
        }
    }

    /** Lists a jump's targets, or the {@code new} instructions of the objects that a frame holds unconstructed. */
    private static List<LabelNode> labels(AbstractInsnNode node) {
        List<LabelNode> labels = new ArrayList<>();
        if (node instanceof JumpInsnNode jump) {
            labels.add(jump.label);
        } else if (node instanceof TableSwitchInsnNode table) {
            labels.addAll(table.labels);
            labels.add(table.dflt);
        } else if (node instanceof LookupSwitchInsnNode lookup) {
            labels.addAll(lookup.labels);
            labels.add(lookup.dflt);
        } else if (node instanceof FrameNode frame) {
            for (Object type : frame.stack) {
                if (type instanceof LabelNode label) {
                    labels.add(label);
                }
            }
        }
        return labels;
    }
}
