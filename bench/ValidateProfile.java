import java.io.File;
import java.util.TreeSet;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.profiles.OWL2DLProfile;

/** Prints each file with the kinds of violation that `robot validate-profile --profile DL` lists. */
public class ValidateProfile {
    public static void main(String[] paths) {
        for (String path : paths) {
            var kinds = new TreeSet<String>();
            try {
                var manager = OWLManager.createOWLOntologyManager();
                var ontology = manager.loadOntologyFromOntologyDocument(new File(path));
                for (var violation : new OWL2DLProfile().checkOntology(ontology).getViolations()) {
                    kinds.add(violation.getClass().getSimpleName());
                }
            } catch (Exception error) {
                kinds.add(error.getClass().getSimpleName());
            }
            System.out.println(path + "\t" + String.join(" ", kinds));
        }
    }
}
