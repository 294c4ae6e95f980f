/// <summary>Makes each node at its Exit, when the count of its children is known.</summary>
internal sealed class TreeBuilder
{
    /// <summary>The children that the open rules have so far.</summary>
    private readonly Vec<Slot> _elements = new();
    private readonly Vec<OpenRule> _open = new();

    public List<ErrorEvent> Errors { get; } = [];

    public void AddAll(Cursor cursor)
    {
        while (cursor.MoveNext())
        {
            switch (cursor.Tag)
            {
                case EventTag.Enter:
                    _open.Push(new OpenRule(cursor.Code, _elements.Count, cursor.StartOffset));
                    break;
                case EventTag.Exit:
                    Close(cursor.Window, cursor.StartOffset);
                    break;
                case EventTag.Error:
                    Errors.Add((ErrorEvent)cursor.ToEvent());
                    break;
                default:
                    _elements.Push(new Slot(cursor.ToLexeme()));
                    break;
            }
        }
    }

    public IElement[] TakeElementsFrom(int first)
    {
        var taken = new IElement[_elements.Count - first];
        // Through a span, the type of the array is checked once, and not at each store.
        Span<IElement> target = taken;
        for (int i = 0; i < target.Length; i++)
        {
            target[i] = _elements.Items[first + i].Element;
        }
        _elements.Count = first;
        return taken;
    }

    /// <summary>
    /// Passes over an Exit whose Enter was pulled before the building began. While a tree is built,
    /// each window holds the text of those before it.
    /// </summary>
    private void Close(Window window, long end)
    {
        if (_open.Count > 0)
        {
            OpenRule rule = _open.Items[--_open.Count];
            IElement[] children = TakeElementsFrom(rule.FirstChild);
            (int from, int to) = (window.IndexOf(rule.Start), window.IndexOf(end));
            _elements.Push(new Slot(new Node(rule.Enter, children, window, from, to)));
        }
    }

    private readonly record struct OpenRule(Code Enter, int FirstChild, long Start);

    /// <summary>A store into an array of structs needs no check of its type.</summary>
    private readonly record struct Slot(IElement Element);
}
