using PvTwin.Model.Words;

namespace PvTwin.Web.Accounts;

internal sealed class GlossaryPageWords : MessageSet<GlossaryPageWords>
{
    public static Message Title() => Entry(en: "Plain words", de: "Begriffe erklärt");

    public static Message Lead() =>
        Entry(
            en: "The terms of tax, finance and solar power that these pages use.",
            de: "Die Fachwörter aus Steuer, Finanzen und Solartechnik auf diesen Seiten."
        );
}
