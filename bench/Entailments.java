import java.io.*;
import java.nio.file.*;
import org.semanticweb.HermiT.*;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.*;

/**
 * HermiT's answers to many small cases. Each line of the file is an ontology and some axioms to ask
 * about, in functional syntax and apart by tabs. Each line of the output has a 1 or a 0 for each
 * question, or starts with "!" if HermiT refused the ontology or ran out of time.
 */
public class Entailments {
    static final long MILLISECONDS_FOR_A_CASE = 3000;
    static final OWLOntologyManager MANAGER = OWLManager.createOWLOntologyManager();
    static final java.util.Map<String, OWLAxiom> QUESTIONS = new java.util.HashMap<>();

    public static void main(String[] arguments) throws Exception {
        for (String line : Files.readAllLines(Path.of(arguments[0]))) {
            try {
                System.out.println(answers(line.split("\t")));
            } catch (RuntimeException refusal) {
                System.out.println("!" + refusal.getClass().getSimpleName());
            }
        }
    }

    static String answers(String[] parts) {
        Configuration configuration = new Configuration();
        configuration.individualTaskTimeout = MILLISECONDS_FOR_A_CASE;
        long end = System.currentTimeMillis() + MILLISECONDS_FOR_A_CASE;
        Reasoner reasoner = new Reasoner(configuration, parse(parts[0]));
        try {
            StringBuilder answers = new StringBuilder();
            for (int at = 1; at < parts.length; at++) {
                if (System.currentTimeMillis() > end) return "!TimeOutException";
                OWLAxiom question = QUESTIONS.computeIfAbsent(
                    parts[at], text -> parse(text).getLogicalAxioms().iterator().next());
                answers.append(!reasoner.isConsistent() || reasoner.isEntailed(question) ? 1 : 0);
            }
            return answers.toString();
        } finally {
            reasoner.dispose();
            MANAGER.getOntologies().forEach(MANAGER::removeOntology);
        }
    }

    static OWLOntology parse(String axioms) {
        String text = "Prefix(:=<http://example.org/>) Ontology(" + axioms + ")";
        try {
            OWLOntology ontology = MANAGER.createOntology();
            new OWLFunctionalSyntaxOWLParser().parse(
                new StringDocumentSource(text), ontology, new OWLOntologyLoaderConfiguration());
            return ontology;
        } catch (IOException | OWLOntologyCreationException error) {
            throw new IllegalStateException(error);
        }
    }
}
