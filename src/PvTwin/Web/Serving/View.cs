using Microsoft.AspNetCore.Components;
using PvTwin.Web.Words;

namespace PvTwin.Web.Serving;

/// <summary>What pages and their parts share. A text is written in both languages where it is used, so neither can be missing.</summary>
public abstract class View : ComponentBase
{
    [CascadingParameter]
    public Visit Visit { get; set; } = null!;

    protected Locale L => Visit.Locale;

    protected string T(string english, string german) => L.T(english, german);
}
