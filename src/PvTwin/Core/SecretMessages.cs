using PvTwin.Model.Words;

namespace PvTwin.Core;

internal sealed class SecretMessages : MessageSet<SecretMessages>
{
    public static Message NoKey() =>
        Entry(
            en: $"Credentials cannot be stored until the operator sets {Secrets.KeyVariable}.",
            de: $"Zugangsdaten lassen sich erst speichern, wenn der Betreiber des Dienstes {Secrets.KeyVariable} setzt."
        );

    public static Message KeyFileNotWritable() =>
        Entry(
            en: $"Credentials cannot be stored, as the data folder is not writable. The operator can set "
                + $"{Secrets.KeyVariable}.",
            de: $"Zugangsdaten lassen sich nicht speichern, da der Datenordner nicht beschreibbar ist. Der Betreiber "
                + $"des Dienstes kann {Secrets.KeyVariable} setzen."
        );
}
