using Microsoft.AspNetCore.Components;
using PvTwin.Model.Words;
using PvTwin.Web.Words;

namespace PvTwin.Web.Requests;

/// <summary>What pages and their parts share: the request, and the reader's language.</summary>
public abstract class View : ComponentBase
{
    [CascadingParameter]
    public PageRequest Request { get; set; } = null!;

    protected Locale L => Request.Locale;

    private protected string Say(Message message) => L.Say(message);
}
